import {
  findBinding,
  HELPER_PACKAGE,
  helperOf as helperByDefinition,
  importOf,
  originOf,
  RUNTIME_ENTRY,
  unwrap,
  writtenKey,
  type Binding,
  type Helper,
  type Node,
} from '@csszyx/compiler/syntax';
import { escapeRegExp } from '../escape-regexp';
import type { ReadOptions } from './reading';
import type { Flow } from './script';

export type ClassHelper = Pick<Helper, 'takes'> & { readonly does: Helper['does'] | 'szv' };

/** Which functions take classes, under some options. */
export interface Helpers {
  /** Matches a file that may call one. */
  readonly mention: RegExp;
  /** Whether a call by this name is worth a look, outside any class attribute. */
  mayBeHelper(name: string): boolean;
  helperOf(call: Flow, callee: Node): ClassHelper | undefined;
}

const JOINS: ClassHelper = { does: 'join', takes: 'flags' };
/** For all that is known of it, it merges. */
const OTHER: ClassHelper = { does: 'other', takes: 'flags' };

const DEFAULTS = new Map<string, ClassHelper>([
  ['cn', OTHER],
  ['cx', OTHER],
  ['clsx', JOINS],
  ['classnames', JOINS],
  ['classNames', JOINS],
  ['twJoin', JOINS],
  ['twMerge', { does: 'merge', takes: 'arrays' }],
  ['cva', { does: 'cva', takes: 'flags' }],
  ['tv', { does: 'tv', takes: 'arrays' }],
]);

const OURS = new Map<string, ClassHelper>([
  ['_sz', { does: 'join', takes: 'sz' }],
  ['szr', { does: 'join', takes: 'sz' }],
  ['_szMerge', { does: 'merge', takes: 'sz' }],
  ['szcn', { does: 'merge', takes: 'sz' }],
  ['szv', { does: 'szv', takes: 'sz' }],
]);

/** A project's own function is known by its definition, if it has such a name. */
const LIKELY = String.raw`tw[A-Z]\w*|\w{0,40}(?:[cC]lass|[mM]erge)\w{0,40}`;
const IS_LIKELY = new RegExp(`^(${LIKELY})$`);

/** What a callee is called: here, and where it is imported from. */
interface Callee {
  readonly names: readonly string[];
  readonly source?: string | undefined;
  readonly binding?: Binding | undefined;
}

export function createHelpers({ calleeFunctions, libraries }: ReadOptions): Helpers {
  const sources = new Map(Object.entries(libraries?.utilities ?? {}));
  for (const name of calleeFunctions ?? []) if (!sources.has(name)) sources.set(name, '*');
  const known = new Set([...DEFAULTS.keys(), ...OURS.keys(), ...sources.keys()]);
  const { tailwindVariants = true, classVarianceAuthority = true } = libraries?.variants ?? {};

  function find({ script, path }: Flow, node: Node): ClassHelper | undefined {
    const scope = { module: script.module, path, importModule: script.importModule };
    const { names, source, binding } = calleeOf(node, (name) =>
      findBinding(script.module, name, path),
    );
    const [name = ''] = names;
    if (source && RUNTIME_ENTRY.test(source)) return OURS.get(name);
    const given = names.flatMap((each) => sources.get(each) ?? []);
    if (given.includes('off') || names.length === 0) return undefined;
    const isNamed = given.some((each) => each === '*' || each === source);
    if (!isNamed && (given.length > 0 || calleeFunctions)) return undefined;

    const byName = names.map((each) => DEFAULTS.get(each)).find(Boolean);
    if (!binding) return byName ?? (isNamed ? OTHER : undefined);
    const origin = node.type === 'Identifier' ? originOf(node.name, scope) : undefined;
    const isOurs = origin?.kind === 'package' && RUNTIME_ENTRY.test(origin.specifier);
    const defined = isOurs ? OURS.get(origin.name) : helperByDefinition(node, scope);
    if (defined || isNamed) return defined ?? byName ?? OTHER;
    return isMadeElsewhere(binding) ? undefined : byName;
  }

  return {
    mention: new RegExp(
      `(?<![\\w$])(${[...known].map(escapeRegExp).join('|')}|tailwind-(merge|variants)|(${LIKELY})(?=\\())(?![\\w$])`,
    ),
    mayBeHelper: (name) => known.has(name) || IS_LIKELY.test(name),
    helperOf(call, callee) {
      const helper = find(call, unwrap(callee));
      if (helper?.does === 'tv') return tailwindVariants ? helper : undefined;
      return helper?.does === 'cva' && !classVarianceAuthority ? undefined : helper;
    },
  };
}

function calleeOf(node: Node, bindingOf: (name: string) => Binding | undefined): Callee {
  const root = node.type === 'MemberExpression' ? unwrap(node.object) : node;
  if (root.type !== 'Identifier') return { names: [] };
  const binding = bindingOf(root.name);
  const [source, imported = ''] = (binding && importOf(binding)) ?? [];
  // The default export of `clsx` is `clsx`, whatever a file calls it.
  const ofDefault = source && HELPER_PACKAGE.test(source) ? [source.replace(/\/.*/, '')] : [];
  if (node.type !== 'MemberExpression') {
    const isWhole = imported === 'default' || imported === '*';
    return {
      names: [...(isWhole ? ofDefault : imported ? [imported] : []), root.name],
      source,
      binding,
    };
  }
  const key = writtenKey(node.property, node.computed);
  if (key === undefined || (imported !== '*' && imported !== 'default')) return { names: [] };
  return { names: key === 'default' ? ofDefault : [key], source };
}

/** `const cx = classNames.bind(styles)` takes the keys of a CSS module, and a parameter anything. */
function isMadeElsewhere(binding: Binding): boolean {
  const { node } = binding.declaration;
  if (importOf(binding)) return false;
  if (node.type !== 'VariableDeclarator') return binding.kind === 'parameter';
  return !node.init || unwrap(node.init).type === 'CallExpression';
}
