import { isRoot, ownersOf, soleOwnersOf } from '../selectors';
import { parse, print, propertiesOf, type Node } from './css-text';

/** One rule of a stylesheet, with whatever is nested in it, or one variable of the theme. */
export interface Rule {
  /** The at-rules around it, from the outside in. */
  readonly path: readonly string[];
  /** Its selectors, or the head of its at-rule. */
  readonly head: string;
  /** Between the braces. */
  readonly body: string;
  /** The body in pieces: each declaration or nested rule, with the properties that it sets. */
  readonly parts: readonly { readonly text: string; readonly properties: readonly string[] }[];
  /** The classes that it is for. */
  readonly owners: readonly string[];
  /** `--x`, `@property --x` or `@keyframes x`, if it defines what other rules refer to. */
  readonly defines?: string;
}

const GROUPING = /^@(layer|media|supports|container|starting-style|scope)\b/;

/** The rules of a stylesheet, in order. */
export function rulesOf(css: string): Rule[] {
  const rules: Rule[] = [];
  function visit(nodes: readonly Node[], path: readonly string[]): void {
    for (const { head, children } of nodes) {
      if (!children) continue;
      const ruleOf = (inner: readonly Node[]): Rule => ({
        path,
        head,
        body: print(inner),
        parts: inner.map((node) => ({ text: print([node]), properties: propertiesOf([node]) })),
        owners: [],
      });
      if (GROUPING.test(head)) visit(children, [...path, head]);
      else if (head.startsWith('@')) rules.push({ ...ruleOf(children), defines: head });
      else if (isRoot(head)) {
        for (const child of children) {
          rules.push({ ...ruleOf([child]), defines: propertiesOf([child])[0] ?? '' });
        }
      } else rules.push({ ...ruleOf(children), owners: ownersOf(head).flat() });
    }
  }
  visit(parse(css), []);
  return rules;
}

/** The classes that a built stylesheet has in Tailwind's layer. */
export function utilitiesIn(css: string): string[] {
  const rules = rulesOf(css).filter(({ path }) => /[ .]utilities$/.test(layerOf(path)));
  return [...new Set(rules.flatMap(({ head }) => soleOwnersOf(head)))];
}

/** The statement that puts a stylesheet's layers in order. */
export function layerOrderOf(css: string): string {
  const names = parse(css).flatMap(
    ({ head }) => /^@layer\s+(.+)/s.exec(head)?.[1]?.split(/\s*,\s*/) ?? [],
  );
  return names.length > 0 ? `@layer ${[...new Set(names)].join(', ')};` : '';
}

export function layerOf(path: readonly string[]): string {
  return path.filter((head) => /^@layer\b/.test(head)).join();
}

/** Neighbours share the at-rules that they have in common. */
export function printRules(rules: readonly Pick<Rule, 'path' | 'head' | 'body'>[]): string {
  let css = '';
  let open: readonly string[] = [];
  for (const { path, head, body } of rules) {
    let shared = 0;
    while (shared < open.length && open[shared] === path[shared]) shared++;
    css += '}'.repeat(open.length - shared) + [...path.slice(shared), head].join('{') + `{${body}}`;
    open = path;
  }
  return css + '}'.repeat(open.length);
}
