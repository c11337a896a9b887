import {
  bindingsIn,
  findBinding,
  RUNTIME_ENTRY,
  unwrap,
  wellKnownName,
  type Binding,
  type Node,
  type Path,
} from '@csszyx/compiler/syntax';
import { withOwnLines } from '@csszyx/templates';
import type { Range } from '../api';
import { Imports } from '../edit/imports';
import { hasEffects } from './items';
import type { ReverseFile } from './reverse-file';
import { isExported, requiredModuleOf, usesOf } from './uses';

/** The constants, functions and imports among these nodes, with all that each declares. */
function declarationsIn(paths: readonly Path[], { module }: ReverseFile): [Path, Binding[]][] {
  return paths.flatMap((path): [Path, Binding[]][] => {
    const { node, parent } = path;
    if (node.type === 'VariableDeclarator')
      return [[path, bindingsIn(module, { node: node.id, parent: path })]];
    const isImport = parent?.node.type === 'ImportDeclaration' && 'local' in node;
    const id = isImport ? node.local : node.type === 'FunctionDeclaration' ? node.id : undefined;
    const binding =
      id?.type === 'Identifier' && parent ? findBinding(module, id.name, parent) : undefined;
    return binding ? [[path, [binding]]] : [];
  });
}

function isUnused(binding: Binding): boolean {
  const { source } = binding.module.file;
  return (
    usesOf(binding).length === 0 && !isExported(binding) && !source.includes(`<${binding.name}`)
  );
}

/** The names that nothing reads. Those that were so before the rewrite are the user's business. */
export function unusedNames(paths: readonly Path[], file: ReverseFile): Set<string> {
  const bindings = declarationsIn(paths, file).flatMap(([, each]) => each);
  return new Set(bindings.filter(isUnused).map(({ name }) => name));
}

/** Removes what the rewrite left unused. That may leave more for the next pass. */
export function removeUnused(
  paths: readonly Path[],
  file: ReverseFile,
  spared: ReadonlySet<string>,
): void {
  const { module, draft, style } = file;
  const imports = new Imports(module, style);
  const statements: Range[] = [];
  for (const [path, bindings] of declarationsIn(paths, file)) {
    const { node, parent } = path;
    const from =
      parent?.node.type === 'ImportDeclaration' ? parent.node.source.value : requiredModuleOf(node);
    const isOurs = RUNTIME_ENTRY.test(from ?? '');
    const isLeftOver = (binding: Binding): boolean =>
      isUnused(binding) && (isOurs || !spared.has(binding.name));
    if (!parent || bindings.length === 0 || !bindings.every(isLeftOver)) continue;
    if (parent.node.type === 'ImportDeclaration')
      bindings.forEach(({ identifier }) => imports.drop(identifier));
    else if (node.type === 'FunctionDeclaration') statements.push(node);
    else if (isRemovable(parent, file) || isOurs) statements.push(parent.node);
  }

  const removals = statements.map((range) =>
    withOwnLines(draft.source, withCommentAbove(draft.source, range)),
  );
  for (const edit of imports.edits()) {
    if (edit.text === '' && draft.source.startsWith('import', edit.start)) removals.push(edit);
    else draft.replace(edit, edit.text);
  }
  for (const range of joined(removals)) draft.replace(withBlankLine(draft.source, range), '');
}

function isRemovable(statement: Path, { module }: ReverseFile): boolean {
  const { node, parent } = statement;
  if (
    node.type !== 'VariableDeclaration' ||
    node.kind !== 'const' ||
    parent?.node.type.startsWith('For')
  )
    return false;
  const [declarator, other] = node.declarations;
  const init: Node | undefined = declarator?.init ? unwrap(declarator.init) : undefined;
  if (!init || other) return false;
  const name =
    init.type === 'CallExpression' ? wellKnownName(init.callee, module, statement) : undefined;
  const isPure = init.type === 'CallExpression' && /^(Object\.freeze|useMemo)$/.test(name ?? '');
  return !(isPure ? init.arguments : [init]).some(hasEffects);
}

/** A doc comment goes with its declaration. */
function withCommentAbove(source: string, { start, end }: Range): Range {
  const opens = source.lastIndexOf('/**', start);
  const isAttached =
    opens > 0 && /^\/\*\*(?:(?!\*\/)[^])*\*\/[\t ]*\r?\n[\t ]*$/.test(source.slice(opens, start));
  return { start: isAttached ? opens : start, end };
}

function joined(ranges: readonly Range[]): Range[] {
  const runs: Range[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && start <= last.end)
      runs[runs.length - 1] = { start: last.start, end: Math.max(end, last.end) };
    else runs.push({ start, end });
  }
  return runs;
}

/** Where a whole paragraph goes, so does one of the blank lines around it. */
function withBlankLine(source: string, { start, end }: Range): Range {
  const opensParagraph = /(^\uFEFF?|\n\r?\n|\{\r?\n)$/.test(
    source.slice(Math.max(0, start - 4), start),
  );
  const blank = /^\r?\n/.exec(source.slice(end, end + 2))?.[0] ?? '';
  return { start, end: opensParagraph ? end + blank.length : end };
}
