import type { RawSystem } from './installation';

/** What Tailwind has before a project adds anything. */
export interface Stock extends Pick<RawSystem, 'variants' | 'utilities'> {
  /** The values of the theme's variables. */
  readonly variables: ReadonlyMap<string, string>;
}

const DECLARATION = /(--[\w-]+):\s*([^;]+);/g;

/**
 * Reads the text of Tailwind's `theme.css`. Tailwind gets only the breakpoints, which make variants:
 * one more parse of a whole theme has V8 optimise its parser, for a tenth of a small build's CPU.
 */
export async function readStock(
  themeCss: string,
  loadSystem: (css: string) => Promise<RawSystem>,
): Promise<Stock> {
  const declarations = [...themeCss.matchAll(DECLARATION)];
  const breakpoints = declarations.flatMap(([all]) => (all.startsWith('--breakpoint-') ? all : []));
  const { variants, utilities } = await loadSystem(`@theme { ${breakpoints.join(' ')} }`);
  const variables = new Map(declarations.map(([, name = '', value = '']) => [name, value]));
  return { variants, utilities, variables };
}
