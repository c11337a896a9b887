import {
  attributeName,
  childrenOf,
  createModule,
  findBinding,
  mayHoldSz,
  parseWithEither,
  RUNTIME_ENTRY,
  type Ast,
  type Path,
} from '@csszyx/compiler/syntax';
import type { MigrateOptions, MigrateResult, Migration } from '../api';
import { Draft } from '../edit/draft';
import { failed, withinStack } from '../edit/left-whole';
import { todoComment } from '../edit/todo-comment';
import { removeUnused, unusedNames } from './clean-up';
import { reverseDefinitions } from './definitions';
import { reverseElement } from './element';
import { HELPER_RULES, reverseCall, tidyCall } from './helper-call';
import { openFile, type ReverseFile } from './reverse-file';
import { csszyxNameOf } from './uses';
import { reverseVariantProps, reverseVariants } from './variants';

/** The file as it now stands, with every node after those inside it. */
interface Pass {
  readonly file: ReverseFile;
  readonly paths: readonly Path[];
}

class Unparsable extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** Turns the sz of a JavaScript or TypeScript file back into plain classes. */
export const reverseSource: Migration = (source, filename, options) => {
  const draft = new Draft(source);
  if (!mayHoldSz(source)) return draft.finish();
  try {
    return withinStack(source, () => reverse(draft, filename, options));
  } catch (error) {
    if (!(error instanceof Unparsable)) throw error;
    if (draft.source === source) return failed(source, error.message, error.offset);
    const whole = new Draft(source);
    whole.skip('unproven', 0, 'The rewritten file did not parse, so it was left whole.');
    return whole.finish();
  }
};

function reverse(draft: Draft, filename: string, options: MigrateOptions): MigrateResult {
  function read(): Pass {
    const file = { filename, source: draft.source };
    const parsed = parseWithEither(file);
    if (parsed.kind === 'failure') throw new Unparsable(parsed.finding.message, parsed.span.start);
    const module = createModule(file, parsed.program);
    return { file: openFile(module, draft, options), paths: innerFirst(module.root) };
  }
  let pass = read();
  const commit = (): boolean => {
    pass.file.imports.write(draft);
    const isChanged = draft.commit();
    if (isChanged) pass = read();
    return isChanged;
  };

  const spared = unusedNames(pass.paths, pass.file);
  removeTodos(pass);
  commit();
  reverseDefinitions(pass.file, pass.paths);
  commit();
  reverseSites(pass);
  commit();
  do removeUnused(pass.paths, pass.file, spared);
  while (commit());

  const result = draft.finish();
  const left = /(?<=(?:from|require\(|import) ?["'])(csszyx|@csszyx\/runtime)(\/lite)?["']/.exec(
    draft.source,
  );
  if (!left || result.skipped.length > 0) return result;
  draft.skip('csszyx-import', left.index);
  return draft.finish();
}

function innerFirst(path: Path, found: Path[] = []): Path[] {
  for (const child of childrenOf(path)) innerFirst(child, found);
  found.push(path);
  return found;
}

function removeTodos({ file: { draft, style }, paths }: Pass): void {
  if (!draft.source.includes('@sz-todo')) return;
  for (const { node, parent } of paths) {
    if (node.type !== 'JSXOpeningElement') continue;
    const edit = todoComment({ node, parent }, [], { source: draft.source, eol: style.eol });
    if (edit) draft.replace(edit, '');
  }
}

function reverseSites({ file, paths }: Pass): void {
  const helperOf = ({ node, parent }: Path): string | undefined =>
    node.type === 'CallExpression' && parent && mayBeOurs(node, parent, file)
      ? csszyxNameOf(node.callee, parent, file)
      : undefined;
  const helpers = new Map(paths.map((path) => [path, helperOf(path)]));
  // Definitions first, since they also change the calls of what they define.
  for (const [path, name] of helpers) {
    if (name === 'szv') reverseVariants(file, path as Path<Ast.CallExpression>);
  }
  reverseVariantProps(file);
  for (const [path, name] of helpers) {
    const { node, parent } = path;
    const rule = HELPER_RULES.get(name ?? '');
    if (rule) reverseCall(file, path as Path<Ast.CallExpression>, rule);
    else if (node.type === 'CallExpression') tidyCall(file, { node, parent });
    if (node.type !== 'JSXOpeningElement') continue;
    const hasSz = node.attributes.some(
      (each) => each.type === 'JSXAttribute' && attributeName(each) === 'sz',
    );
    if (hasSz) reverseElement(file, { node, parent });
  }
}

/** Evaluating every callee would load every module that the file imports. */
function mayBeOurs({ callee }: Ast.CallExpression, scope: Path, { module }: ReverseFile): boolean {
  const name = callee.type === 'MemberExpression' ? callee.property : callee;
  if (name.type !== 'Identifier') return false;
  const statement = findBinding(module, name.name, scope)?.declaration.parent?.node;
  return (
    name.name.includes('sz') ||
    (statement?.type === 'ImportDeclaration' && RUNTIME_ENTRY.test(statement.source.value))
  );
}
