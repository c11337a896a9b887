import { readFileSync } from 'node:fs';
import { __unstable__loadDesignSystem } from '@tailwindcss/node';

export interface Tailwind {
  readonly classes: () => string[];
  readonly variants: () => string[];
  /** `null` where Tailwind refuses the class. */
  readonly css: (className: string) => string | null;
  readonly properties: (className: string) => string[];
}

export function readData(name: string): string {
  return readFileSync(new URL(name, import.meta.url), 'utf8');
}

/** The real Tailwind with its typography plugin, and `theme` as the project's own CSS. */
export async function loadTailwind(theme = ''): Promise<Tailwind> {
  const system = await __unstable__loadDesignSystem(
    `@import 'tailwindcss'; @plugin '@tailwindcss/typography'; ${theme}`,
    { base: import.meta.dirname },
  );
  const css = (className: string): string | null => system.candidatesToCss([className])[0] ?? null;
  return {
    css,
    classes: () => system.getClassList().map(([name]) => name),
    variants: () =>
      system.getVariants().flatMap(({ name, values, hasDash, isArbitrary }) => {
        const start = hasDash ? `${name}-` : name;
        const forms = [...values, ...(isArbitrary ? ['[1px]', '[a=b]', '[.a_b]'] : [])];
        if (name.startsWith('nth')) forms.push('3');
        return forms.length > 0 ? forms.map((value) => start + value) : name;
      }),
    properties: (className) => {
      const rules = (css(className) ?? '').replace(/@property[^}]*}/g, '');
      return [...rules.matchAll(/^\s*([\w-]+): .*;$/gm)].map(([, property = '']) => property);
    },
  };
}

/** Whether a class sets all of these. `ease-initial` and the like reset the property's variable. */
export function sets(tailwind: Tailwind, className: string, wanted: readonly string[]): boolean {
  const found = tailwind.properties(className);
  if (/(duration|ease)-initial!?$/.test(className))
    return /^--tw-(duration|ease)$/.test(found.join());
  return found.length > 0 && wanted.every((property) => found.includes(property));
}
