export default () => (
  <>
    <p sz={{ fontFeatures: '"liga" 1' }} />
    <p sz={{ before: { content: "'\\2192'" } }} />
    <p sz={{ before: { content: "'&amp; </script>'" } }} />
    <p sz={{ before: { content: "'${a}{b}`'" } }} />
    <p className="[&amp;>a]:p-1 after:content-['\2192']" sz={{ m: 1 }} />
  </>
);
