import type { ClassAuthority } from '@csszyx/tailwind';
import type { Color } from './results';

/** Those that the project sets outside its theme. */
type Variables = ReadonlyMap<string, string>;

export const OPACITIES = Array.from({ length: 21 }, (_, step) => step * 5);

const VARIABLE = /var\((--(?:[\w-]|\\.)+)\)/g;
const MULTIPLE = /calc\((-?[\d.]+)([a-z]+) \* (-?[\d.]+)\)/g;
const MOST_ALIASES = 8;

/** `calc(var(--spacing) * 4)` → `1rem`. What the theme does not know stays as it is. */
function resolveValue(value: string, tailwind: ClassAuthority, own?: Variables): string {
  const valueOf = (whole: string, name: string): string =>
    own?.get(name) ?? tailwind.system?.valueOfVariable(name) ?? whole;
  let resolved = value;
  for (let before = '', round = 0; before !== resolved && round < MOST_ALIASES; round++) {
    before = resolved;
    resolved = before.replace(VARIABLE, valueOf);
  }
  return resolved
    .replace(MULTIPLE, (_, size: string, unit: string, by: string) => rounded(+size * +by) + unit)
    .replace(/\s+/g, ' ');
}

function rounded(number: number): number {
  return Number(number.toFixed(4));
}

/** The CSS of a class, with the value of each theme variable and each `rem` in a comment. */
export function annotatedCss(
  className: string,
  tailwind: ClassAuthority,
  rootFontSize: number,
): string {
  const rules = (tailwind.cssOf(className) ?? '').replace(/^@property [^]*?^}\n?/gm, '');
  return rules.trim().replace(/^(\s+[\w-]+: )(.*);$/gm, (line, _, declared: string) => {
    const value = declared.replace(/ !important$/, '');
    // A default that another class may replace: `var(--tw-leading, var(--text-sm--line-height))`.
    const themed = /^var\(--tw-[\w-]+, (var\(.*\))\)$/.exec(value)?.[1] ?? value;
    const resolved = resolveValue(themed, tailwind);
    const rems = /^(-?[\d.]+)rem$/.exec(resolved)?.[1];
    const notes = [resolved !== themed && resolved, rems && `${rounded(+rems * rootFontSize)}px`];
    const note = notes.filter(Boolean).join(' = ');
    return note ? `${line} /* ${note} */` : line;
  });
}

/** What a class sets, in one line. */
export function summaryOf(className: string, tailwind: ClassAuthority): string | undefined {
  const all = tailwind.declarationsOf(className);
  // The rest only joins the variables of several classes.
  const telling = all.filter(({ value }) => !value.includes('var(--tw-'));
  const shown = telling.length > 0 ? telling.slice(0, 3) : all.slice(0, 1);
  const texts = shown.map(({ property, value }) => `${property}: ${resolveValue(value, tailwind)}`);
  return [...new Set(texts)].join('; ') || undefined;
}

const COLOR_PROPERTY = /(^|-)color$|^(fill|stroke|--tw-gradient-(from|via|to))$/;
const WITH_OPACITY = /^color-mix\(in [a-z]+, (.*) ([\d.]+)%, transparent\)$/;
const NO_COLOR = /var\(|^(currentcolor|inherit|initial|unset|revert|none|auto)$/i;

export function setsColor(className: string, tailwind: ClassAuthority): boolean {
  return tailwind.declarationsOf(className).some(({ property }) => COLOR_PROPERTY.test(property));
}

/** The colour that a class sets, where that is known without a page. */
export function colorOf(
  className: string,
  tailwind: ClassAuthority,
  own?: Variables,
): Color | undefined {
  const declarations = tailwind.declarationsOf(className);
  const declared = declarations.find(({ property }) => COLOR_PROPERTY.test(property));
  // A class such as `prose` sets much besides.
  if (!declared || declarations.length > 16) return undefined;
  const value = resolveValue(declared.value, tailwind, own)
    // Tailwind 3 keeps the opacity in a variable, and both versions do so for shadows.
    .replace(/ \/ var\(--tw-[\w-]+opacity(, 1)?\)/, '')
    .replace(/^color-mix\(in [a-z]+, (.*) var\(--tw-[\w-]+alpha\), transparent\)$/, '$1');
  const [, css = value, percent = '100'] = WITH_OPACITY.exec(value) ?? [];
  return NO_COLOR.test(css) ? undefined : { css, opacity: Number(percent) / 100 };
}
