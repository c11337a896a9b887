import {
  annotationOf,
  findBinding,
  hasDynamic,
  isFunction,
  isWrapper,
  returnTypeOf,
  statementsIn,
  unwrap,
  wellKnownName,
  type Binding,
  type Node,
  type Path,
} from '@csszyx/compiler/syntax';
import type { Range } from '../api';
import { lostComments } from '../edit/comments';
import { ownMerger } from './combiners';
import { itemOf, startWalk } from './items';
import { meaningOf } from './meaning';
import { prove } from './prove';
import type { ReverseFile } from './reverse-file';
import { claimOf, rewriteSite, type Rewrite } from './rewrite';
import { isExported, isItem, outermost, usesOf } from './uses';

type Access = 'name' | 'lookup' | 'call';

/**
 * Turns lookup tables, functions and constants with conditions into class strings where they are
 * defined. Their uses can then stay as they are. A plain constant is left to be inlined.
 */
export function reverseDefinitions(file: ReverseFile, paths: readonly Path[]): void {
  const bindings = paths.flatMap(({ node, parent }) => {
    const id =
      node.type === 'VariableDeclarator' || node.type === 'FunctionDeclaration'
        ? node.id
        : undefined;
    return (id?.type === 'Identifier' && parent && findBinding(file.module, id.name, parent)) || [];
  });
  for (const binding of new Set(bindings)) {
    const isOwn =
      binding.kind === 'function' || (binding.kind === 'const' && binding.steps?.length === 0);
    const access = isOwn && !isExported(binding) ? accessOf(binding, file) : undefined;
    if (access) reverseDefinition(binding, access, file);
  }
}

/** How a name is read, if that is the same in each use and each gives an item. */
function accessOf(binding: Binding, file: ReverseFile): Access | undefined {
  const accesses = usesOf(binding).map((use): Access | 'key' | undefined => {
    const { node, parent } = outermost(use);
    if (parent?.node.type === 'TSTypeQuery' && parent.parent?.node.type === 'TSTypeOperator')
      return 'key';
    if (isItem(use, file)) return 'name';
    if (!parent || !isItem(parent, file)) return undefined;
    if (parent.node.type === 'CallExpression' && parent.node.callee === node) return 'call';
    return parent.node.type === 'MemberExpression' && parent.node.object === node
      ? 'lookup'
      : undefined;
  });
  const [access, ...others] = new Set(accesses.filter((each) => each !== 'key'));
  return others.length === 0 ? access : undefined;
}

function reverseDefinition({ declaration }: Binding, access: Access, file: ReverseFile): void {
  const { node } = declaration;
  const init = node.type === 'VariableDeclarator' ? node.init : node;
  if (!init) return;
  const value: Path = init === node ? declaration : { node: unwrap(init), parent: declaration };
  const styles = stylesOf(value, access, file);
  const rewrites = styles?.map((style) => rewriteStyle(style, file));
  if (!styles || !rewrites?.every((each) => each !== undefined)) return;
  const isPlain =
    access === 'name' && styles[0]?.node === value.node && rewrites[0]?.classes !== undefined;
  if (isPlain) return;

  const { draft } = file;
  styles.forEach(({ node: style }, index) => {
    const { text = '', combiner } = rewrites[index] ?? {};
    combiner?.use();
    const isWhole = style === value.node;
    draft.replace(isWhole ? init : style, lostComments(draft.textOf(style), text) + text);
  });
  const types: (Range | undefined)[] = [
    node.type === 'VariableDeclarator' ? annotationOf(node.id) : undefined,
    isFunction(value.node) ? returnTypeOf(value.node) : undefined,
    isWrapper(init) && styles[0]?.node !== value.node
      ? { start: value.node.end, end: init.end }
      : undefined,
  ];
  for (const type of types.filter((each) => each !== undefined)) {
    draft.replace(type, draft.textOf(type).replace(/\bSz(Object|Value|Input)\b/g, 'string'));
  }
}

/** The expressions that a definition's uses receive. */
function stylesOf(path: Path, access: Access, file: ReverseFile): Path[] | undefined {
  const { node } = path;
  const inside = (child: Node, parent = path): Path => ({ node: child, parent });
  if (access === 'lookup') {
    if (node.type !== 'ObjectExpression') return undefined;
    const values = node.properties.map((each) =>
      each.type === 'Property' && each.kind === 'init' && !each.shorthand && !each.method
        ? inside(each.value)
        : undefined,
    );
    return values.every((each) => each !== undefined) ? values : undefined;
  }
  if (access === 'name') {
    const isMemo =
      node.type === 'CallExpression' && wellKnownName(node.callee, file.module, path) === 'useMemo';
    const [factory] = isMemo ? node.arguments : [];
    return factory ? stylesOf(inside(factory), 'call', file) : [path];
  }
  if (!isFunction(node) || !node.body || node.async || node.generator) return undefined;
  if (node.body.type !== 'BlockStatement') return [inside(node.body)];
  return statementsIn(inside(node.body)).flatMap((statement) =>
    statement.node.type === 'ReturnStatement' && statement.node.argument
      ? inside(statement.node.argument, statement)
      : [],
  );
}

/** The string must do for the style under every helper: `_sz` joins it, and `_szMerge` opens it. */
function rewriteStyle(scope: Path, file: ReverseFile): Rewrite | undefined {
  const walk = startWalk({ file, scope, mode: 'argument' });
  const meaning = meaningOf([scope.node], walk);
  if (typeof meaning === 'string' || hasDynamic(meaning.pieces)) return undefined;
  const item = itemOf(scope.node, walk);
  const lastResort = ownMerger(walk);
  const rewrite = rewriteSite({ walk, item, meaning, rule: 'join', lastResort });
  if (!rewrite || rewrite.reason) return undefined;
  const claim = claimOf(meaning.pieces, walk);
  return prove(claim, { items: item.list, merge: lastResort.merge }) ? rewrite : undefined;
}
