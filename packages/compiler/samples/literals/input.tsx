// sz={{ p: 9 }} in a comment, and below in a string and in text, is not an attribute.
const note = 'sz={{ p: 9 }} 😀';
const Card = 'card';

export default () => (
  <main title={note}   sz={{ p: 4, hover: { bg: 'blue-500' } }}>
    sz="p-9"
    <p sz={{ m: 0, p: undefined, mt: -2, w: 'calc(50% - 1rem)', bg: '--tint', text: '--s' }} />
    <p sz={{ p: 2 } as const} />
    <p sz={({ p: 2 }) satisfies object} />
    <p sz={{ 'data-[a=b]': { p: 1.25 }, ['m']: 2 * 3, bg: { color: `black`, op: 50 } }} />
    <p sz="p-4  m-2" />
    <p sz={{}} />
    <Card sz={{ constructor: 1 }} data-sz="kept" />
  </main>
);
