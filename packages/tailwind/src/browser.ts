// What needs no disk, for the playground. It is not a published entry.
import { answersOf } from './authority/answers';
import type { ClassAuthority } from './authority/authority';
import type { DesignSystem } from './design-system';
import type { RawSystem } from './installation';
import { wrapSystem } from './wrap-system';

export { diagnose } from './diagnose';
export { isTailwindClass, judge } from './judge';
export { rowsByKey, spellingsOf } from './keys';

export type StockAuthority = ClassAuthority & { readonly system: DesignSystem };

/** Stock Tailwind, from the module `tailwindcss` and the text of its `index.css`. */
export async function loadStockAuthority(
  tailwind: { readonly __unstable__loadDesignSystem: (css: string) => Promise<RawSystem> },
  css: string,
): Promise<StockAuthority> {
  const stock = await tailwind.__unstable__loadDesignSystem(css);
  const system = wrapSystem('index.css', stock, { stock });
  const describe = (): Promise<never> =>
    Promise.reject(new Error('Only a project on disk has a set-up to describe.'));
  return { ...answersOf(system), system, describe };
}
