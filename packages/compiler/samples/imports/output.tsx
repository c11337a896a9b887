import fallback, { card, renamed, tokens, pick } from './index';
import * as looks from './looks';
export const inputs = { on: [true, false] };

export default ({ on }) => [
  <p className="p-4 m-3" />,
  <p className="text-gray-500 z-10" />,
  <p className="p-4 m-3 gap-3" />,
  <p className={(() => { const __sz0 = pick(on); return ((__sz0?.p === 4 ? " p-4" : "") + (__sz0?.m === 3 ? " m-3" : "") + (__sz0?.color === "gray-500" ? " text-gray-500" : "")).slice(1); })()} />,
];
