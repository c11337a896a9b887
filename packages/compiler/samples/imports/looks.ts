import { gap } from './tokens';

export const card = { p: 4, m: gap };
const quiet = { color: 'gray-500' };
export { quiet };
export function pick(on: boolean) {
  return on ? card : quiet;
}
export default { z: 10 };
