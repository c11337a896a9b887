import fallback, { card, renamed, tokens, pick } from './index';
import * as looks from './looks';
export const inputs = { on: [true, false] };

export default ({ on }) => [
  <p sz={card} />,
  <p sz={[renamed, fallback]} />,
  <p sz={{ ...looks.card, gap: tokens.gap }} />,
  <p sz={pick(on)} />,
];
