// What needs no disk, for the playground. It is not a published entry.
import { answersOf } from './authority/answers';
import type { ClassAuthority } from './authority/authority';
import type { DesignSystem } from './design-system';
import type { RawSystem } from './installation';
import { readStock } from './stock';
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
  const load = tailwind.__unstable__loadDesignSystem;
  const system = wrapSystem('index.css', await load(css), { stock: await readStock(css, load) });
  const describe = (): Promise<never> =>
    Promise.reject(new Error('Only a project on disk has a set-up to describe.'));
  return { ...answersOf(system), system, describe };
}
