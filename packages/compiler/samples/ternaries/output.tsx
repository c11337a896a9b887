export const inputs = { a: [true, false], b: [true, false] };

export default ({ a, b }, seen) => [
  <p className={a ? "p-1" : "p-2"} />,
  <p className={seen('a', a) ? "m-1 p-1" : seen('b', b) ? "m-1 p-2" : "m-1 p-3"} />,
  <p className={(seen('a', a) ? "p-1" : "p-2") + (seen('b', b) ? " hover:m-1" : "")} />,
  <p className={(() => { const __sz0 = a, __sz1 = seen('b', b); return __sz0 ? __sz1 ? "bg-black/10" : "bg-black/20" : __sz1 ? "bg-white/10" : "bg-white/20"; })()} />,
  <p className={(((!a) ? " hidden" : "") + (b ? " italic" : "") + ((a === b) ? " underline" : "")).slice(1)} />,
  <p className={a ? "touch-none" : "touch-pan-x"} />,
  <p className={(a && b) ? "p-1" : ""} />,
];
