import { __szLayers } from "csszyx/internal"; const base = { p: 4, bg: 'gray-100' };
export const inputs = { a: [true, false], b: [true, false], className: ['p-1 mine', undefined] };

export default ({ a, b, className }, seen) => [
  <p className="hover:p-1 hover:m-2" />,
  <p className="text-white text-sm grid" />,
  <p className="px-4 p-8 mine" />,
  <p className={a ? "p-4 bg-blue-500" : "p-4 bg-gray-100"} />,
  <p className={(((a) && (b) ? "" : " p-4") + (b ? "" : " bg-gray-100") + (a ? " px-1" : "") + (b ? " py-1 bg-black" : "")).slice(1)} />,
  <p className={(() => { const __sz0 = seen('a', a), __sz1 = seen('b', b); return "p-4" + (__sz0 || __sz1 ? "" : " bg-gray-100") + (__sz0 ? __sz1 ? "" : " bg-black" : "") + (__sz1 ? " bg-white m-1" : ""); })()} />,
  <p className={__szLayers("p-4 bg-gray-100" + (a ? " m-1" : ""), className)} />,
  <p className={__szLayers(a ? ["bg-gray-100", className] : "m-1", "p-2")} />,
];
