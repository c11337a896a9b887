const base = { p: 1, hover: { m: 1 } };
export const inputs = { a: [true, false], b: [true, false] };

export default ({ a, b }, seen) => [
  <p className={"p-1 hover:m-1" + (a ? " m-2 w-3" : "") + (b ? " h-1" : " z-2")} />,
  <p className={(() => { const __sz0 = seen('a', a), __sz1 = seen('b', b); return __sz1 ? "p-3 hover:w-1" : (__sz0 ? "p-2" : "p-1") + " hover:m-1"; })()} />,
  <p className={(() => { const __sz0 = seen('a', a), __sz1 = seen('b', b); return (__sz1 ? "m-2" : "m-1") + (__sz0 ? " p-2" : " p-1"); })()} />,
  <p className={(() => { const __sz0 = seen('overridden', a); return "p-3"; })()} />,
  <p className={a ? "hover:p-1" : "focus:p-1"} />,
];
