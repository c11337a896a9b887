import {
  authorityOf,
  loadCssBuilder,
  type Declaration,
  type DesignSystem,
  type LoadOptions,
} from '@csszyx/tailwind';
import { AtRule, parse, type Node, type Rule } from 'postcss';
import { isInternal, isVariable } from './variables';

/** A variable of the theme or of `:root`. One under a condition overrides the plain one. */
export interface RootVariable {
  readonly property: string;
  readonly value: string;
  /** At-rules, and pseudo-classes such as `:is(.dark, .dark *)`. */
  readonly conditions: readonly string[];
}

export interface Initial {
  readonly value: string;
  /** A typed variable also takes it in place of a value that turns out invalid. */
  readonly isTyped: boolean;
}

/** Declarations by property, by offset: `{ to: { opacity: '0' } }`. */
export type Keyframes = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** What one entry stylesheet says, as far as one element's style can depend on it. */
export interface Sheet {
  readonly system: DesignSystem;
  /** By name, the winner last. */
  readonly variables: ReadonlyMap<string, readonly RootVariable[]>;
  readonly keyframes: ReadonlyMap<string, Keyframes>;
  declarationsOf(className: string): readonly Declaration[];
  /** The variables that the class registers with an initial value. */
  initialsOf(className: string): [name: string, initial: Initial][];
}

const ROOT = /^(:root|:host|html|body)$/;
const DARK_ROOT = /^(?::root|html|body)?(\.dark|\[data-[\w-]+=["']?dark["']?\])$/;
/** What `:root { @variant dark { … } }` becomes where a class or an attribute switches. */
const DARK_VARIANT =
  /^(?::root|html|body|:is\(:root, ?:host\)):(?:is|where)\((\.dark|\[data-[\w-]+=["']?dark["']?\])(?:, ?\1 \*)?\)$/;
const REGISTERED = /@property (--[\w-]+) \{(?=([^}]*))[^}]*?initial-value: ([^;]*);/g;

/** Rejects with Tailwind's own error. With no `entry`, it is stock Tailwind. */
export async function loadSheet(entry: string | undefined, options: LoadOptions): Promise<Sheet> {
  const builder = await loadCssBuilder({ ...options, entry });
  const { system } = builder;
  const root = parse(await builder.build(system.variablesMatching('--*'), (path) => path));
  const authority = authorityOf(system, options.resolvers);

  const ranked: { variable: RootVariable; rank: number }[] = [];
  root.walkRules((rule) => {
    const around = atRulesAround(rule);
    const conditions = rootConditions(rule, around);
    if (!conditions) return;
    const rank = (around.some(({ name }) => name === 'layer') ? 0 : 2) + (isRoot(rule) ? 0 : 1);
    rule.each((node) => {
      if (node.type !== 'decl' || !isVariable(node.prop)) return;
      // Tailwind repeats its initial values for browsers that lack `@property`.
      if (isInternal(node.prop) && around.some(({ params }) => params === 'properties')) return;
      ranked.push({ variable: { property: node.prop, value: node.value, conditions }, rank });
    });
  });
  const variables = new Map<string, RootVariable[]>();
  for (const { variable } of ranked.sort((a, b) => a.rank - b.rank)) {
    variables.set(variable.property, [...(variables.get(variable.property) ?? []), variable]);
  }

  const keyframes = new Map<string, Keyframes>();
  root.walkAtRules('keyframes', (rule) => void keyframes.set(rule.params, framesOf(rule)));

  return {
    system,
    variables,
    keyframes,
    declarationsOf: (className) => authority.declarationsOf(className),
    initialsOf: (className) =>
      Array.from(
        system.cssOf(className)?.matchAll(REGISTERED) ?? [],
        ([, name = '', body = '', value = '']) => [name, { value, isTyped: !body.includes('"*"') }],
      ),
  };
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

function framesOf(keyframes: AtRule): Keyframes {
  const frames: Record<string, Record<string, string>> = {};
  keyframes.walkRules((rule) => {
    const frame = (frames[rule.selector] ??= {});
    rule.walkDecls(({ prop, value }) => void (frame[prop] = value));
  });
  return frames;
}
