import { __szLayers } from "csszyx/internal"; export const inputs = { on: [true, false], className: ['p-8 mine', undefined] };

export default ({ on, className }) => [
  <p id="a" className="js-hook m-1 p-4" />,
  <p className="m-1 p-2" />,
  <p className="px-4 p-8 m-1" />,
  <p

    title="between"
    className={on ? "p-2" : "flex p-2"}
  />,
  <p className={__szLayers("p-1 m-1", className)} />,
  <p className={__szLayers(className, "p-1 m-1")} />,
  <p class="grid" />,
];
