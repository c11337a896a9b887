function look(kind) {
  if (kind === 'none') return;
  if (kind === 'text') return 'p-9';
  return kind === 'wide' ? { w: 'full', p: 2 } : { p: 1, hover: { m: 1 } };
}
const both = (on) => [{ p: 1 }, on && { p: 2 }];
export const inputs = { kind: ['none', 'text', 'wide', 'plain'] };

export default ({ kind }, seen) => {
  const decided = { p: seen('once', kind === 'wide') ? 4 : 2, ...(kind === 'none' && { m: 1 }) };
  return [
    <p sz={look(seen('kind', kind))} />,
    <p sz={both(kind === 'wide')} />,
    <p sz={decided} />,
    <p sz={{ m: 5, ...decided }} />,
  ];
};
