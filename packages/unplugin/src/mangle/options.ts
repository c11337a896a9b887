import { isRegExp } from 'node:util/types';

export interface ProductionOptions {
  /**
   * Gives classes short names in the CSS, the scripts and the server's HTML.
   * @default false
   */
  readonly mangle?: boolean;
  /**
   * Classes that keep their names: `'hidden'`, `'bg-*'` or `/^data-/`.
   * @default none beyond those that other code is seen to use
   */
  readonly manglePreserve?: readonly (string | RegExp)[];
}

/** Says what is wrong with the option `production`, if anything is. */
export function faultInProduction(production: unknown): string | undefined {
  if (typeof production !== 'object' || production === null || Array.isArray(production)) {
    return '`production` must be an object, such as `{ mangle: true }`.';
  }
  const { mangle = false, manglePreserve = [], ...rest } = production as Record<string, unknown>;
  const [unknown] = Object.keys(rest);
  if (unknown) return `there is no option \`production.${unknown}\`. Use mangle or manglePreserve.`;
  if (typeof mangle !== 'boolean') return '`production.mangle` must be `true` or `false`.';
  const isPattern = (item: unknown): boolean =>
    isRegExp(item) || (typeof item === 'string' && /^\S+$/.test(item));
  if (Array.isArray(manglePreserve) && manglePreserve.every(isPattern)) return undefined;
  return "`production.manglePreserve` must be an array of single classes, prefixes such as 'bg-*' and RegExps.";
}

export function isPreserved(className: string, patterns: readonly (string | RegExp)[]): boolean {
  return patterns.some((pattern) => {
    // Unlike `test`, `search` does not depend on the last match of a global RegExp.
    if (typeof pattern !== 'string') return className.search(pattern) >= 0;
    return pattern.endsWith('*')
      ? className.startsWith(pattern.slice(0, -1))
      : className === pattern;
  });
}

/** The one line for a production build that was asked to mangle, and cannot do so safely. */
export function notMangled(build: string): string {
  return `[csszyx] ${build} is not mangled, so \`production.mangle\` has no effect here.`;
}
