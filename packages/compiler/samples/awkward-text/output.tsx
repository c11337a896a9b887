export default () => (
  <>
    <p className={"font-features-[\"liga\"_1]"} />
    <p className="before:content-['\2192']" />
    <p className={"before:content-['&amp;_\u003c/script>']"} />
    <p className="before:content-['${a}{b}`']" />
    <p className="[&>a]:p-1 after:content-['\2192'] m-1" />
  </>
);
