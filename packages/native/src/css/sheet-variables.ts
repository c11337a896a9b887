import { AtRule, type Node, type Root, type Rule } from 'postcss';
import { isInternal, isVariable } from './variables';

/** A value from the theme or from `:root`. One under a condition overrides the plain one. */
interface RootValue {
  readonly value: string;
  /** At-rules, and pseudo-classes such as `:is(.dark, .dark *)`. */
  readonly conditions: readonly string[];
}

export interface SheetVariables {
  /** By name, the winner last. */
  readonly variables: ReadonlyMap<string, readonly RootValue[]>;
  /** Those to which another selector, such as `[data-theme='sea']`, gives another value. */
  readonly rethemed: ReadonlySet<string>;
}

/** The source of a pattern for the class or the attribute that turns dark mode on. */
export const DARK_SWITCH = String.raw`(\.dark|\[data-[\w-]+=["']?dark["']?\])`;

const ROOT = /^(:root|:host|html|body)$/;
const DARK_ROOT = new RegExp(`^(?::root|html|body)?${DARK_SWITCH}$`);
/** What `:root { @variant dark { … } }` becomes where a class or an attribute switches. */
const DARK_VARIANT = new RegExp(
  String.raw`^(?::root|html|body|:is\(:root, ?:host\)):(?:is|where)\(${DARK_SWITCH}(?:, ?\1 \*)?\)$`,
);

export function variablesOf(root: Root): SheetVariables {
  const ranked: (RootValue & { name: string; rank: number })[] = [];
  const elsewhere: { name: string; value: string }[] = [];
  root.walkRules((rule) => {
    const around = atRulesAround(rule);
    const conditions = rootConditions(rule, around);
    const rank = (around.some(({ name }) => name === 'layer') ? 0 : 2) + (isRoot(rule) ? 0 : 1);
    rule.each((node) => {
      if (node.type !== 'decl' || !isVariable(node.prop)) return;
      const { prop: name, value } = node;
      // Tailwind repeats its initial values for browsers that lack `@property`.
      if (isInternal(name) && around.some(({ params }) => params === 'properties')) return;
      if (conditions) ranked.push({ name, value, conditions, rank });
      else if (!isInternal(name) && around.at(-1)?.name !== 'keyframes') {
        elsewhere.push({ name, value });
      }
    });
  });

  const variables = new Map<string, RootValue[]>();
  for (const { name, value, conditions } of ranked.sort((a, b) => a.rank - b.rank)) {
    variables.set(name, [...(variables.get(name) ?? []), { value, conditions }]);
  }
  const baseOf = (name: string): string | undefined =>
    variables.get(name)?.findLast(({ conditions }) => conditions.length === 0)?.value;
  const others = elsewhere.filter(({ name, value }) => value !== baseOf(name));
  return { variables, rethemed: new Set(others.map(({ name }) => name)) };
}

function isRoot({ selectors }: Rule): boolean {
  return selectors.some((selector) => ROOT.test(selector));
}

function atRulesAround({ parent }: Node): AtRule[] {
  return parent instanceof AtRule ? [...atRulesAround(parent), parent] : [];
}

function rootConditions(rule: Rule, around: readonly AtRule[]): string[] | undefined {
  const atRules = around
    .filter(({ name }) => name !== 'layer')
    .map(({ name, params }) => `@${name} ${params.replace(/:\s*/g, ': ')}`);
  if (isRoot(rule)) return atRules;
  const dark = rule.selectors
    .map((selector) => (DARK_ROOT.exec(selector) ?? DARK_VARIANT.exec(selector))?.[1])
    .find(Boolean);
  return dark ? [...atRules, `:is(${dark}, ${dark} *)`] : undefined;
}
