'use client';
import { __szJoin, __szLayers, __szLower, __szMerge, __szv } from "csszyx/internal"; import { _sz, _szMerge as merge, szv, type SzObject } from 'csszyx';

export const looks: Record<string, SzObject> = { roomy: /*#__PURE__*/ Object.defineProperty({ p: 9 }, "__sz", { value: "p-9" }) };
const button = /*#__PURE__*/ __szv(() => [[[{"base":{"rounded":"md"}},{},0,[["rounded-md"]]],[{"base":{"h":8}},{"size":"sm"},1,[["h-8"]]],[{"base":{"h":12}},{"size":"lg"},1,[["h-12"]]]],{"size":"sm"},false], ({ "size": v0 }) => (v0 = v0 === void 0 ? 1 : (v0 === "sm") * 2 + (v0 === "lg") * 3) && v0);
export const inputs = { on: [true, false], className: ['px-1 h-1'], data: [{ p: 9 }] };

export default ({ on, className, data }) => [
  __szJoin('mine', on ? "p-1" : "", ["m-1"]),
  _sz("p-1", data),
  __szMerge("\fpx-4 p-8", on ? "\fm-1" : "\fm-2", className),
  <p className={__szLayers(button())} />,
  <p className={__szLayers(button({ size: { base: 'sm', md: 'lg' } }), className)} />,
  <p className={__szLayers(__szLower({ hover: button({ size: 'lg' }) }))} />,
  <p className={__szLayers("p-1", __szLower(data))} />,
];
