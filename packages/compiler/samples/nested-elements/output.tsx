import { __szLayers } from "csszyx/internal"; export const inputs = { on: [true, false] };

export default async ({ on }, seen) => [
  <p className={seen('inner', <b className="m-1" />) ? "p-1" : "p-2"} />,
  <p icon={<i className="m-3" />} className={__szLayers((<b className="m-2" />).className, "p-1")} />,
  <p className={(await (async () => { const __sz0 = (await on), __sz1 = seen('after', on); return ((__sz0 || __sz1 ? "" : " p-1") + (__sz0 ? __sz1 ? "" : " p-2" : "") + (__sz1 ? " p-3" : "")).slice(1); })())} />,
];
