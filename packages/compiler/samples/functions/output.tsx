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
    <p className={(() => { const __sz0 = look(seen('kind', kind)); return typeof (__sz0 ?? 0) === "object" ? (__sz0?.w === "full" ? "w-full " : "") + (__sz0?.p === 2 ? "p-2" : "p-1") + (__sz0?.hover ? " hover:m-1" : "") : __sz0 === void 0 ? "" : "p-9"; })()} />,
    <p className={both(kind === 'wide')?.["1"] ? "p-2" : "p-1"} />,
    <p className={(decided?.p === 4 ? "p-4" : "p-2") + (decided?.m === 1 ? " m-1" : "")} />,
    <p className={(decided?.m === 1 ? "m-1" : "m-5") + (decided?.p === 4 ? " p-4" : " p-2")} />,
  ];
};
