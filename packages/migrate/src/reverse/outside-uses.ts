import {
  createModule,
  findBinding,
  identifiersNamed,
  importOf,
  originOf,
  parseWithEither,
  unwrap,
  writtenKey,
  type Binding,
  type Node,
  type Path,
} from '@csszyx/compiler/syntax';
import type { SourceFile } from '@csszyx/core';
import { Draft } from '../edit/draft';
import { openFile, scopeOf, type ReverseFile } from './reverse-file';
import { usesOf } from './uses';

type Test = (use: Path, file: ReverseFile) => boolean;

/**
 * Whether every use that other files make of an exported binding passes a test. They are found by
 * its name, so the answer is no once it is exported under another.
 */
export function holdsOutside(binding: Binding, owner: ReverseFile, test: Test): boolean {
  const { name } = binding;
  const { options, module } = owner;
  const { filename } = module.file;
  if (!options.findMentions || usesOf(binding).some((use) => isRenamed(use, name))) return false;

  function holdsAt(mention: Path, file: ReverseFile): boolean {
    const around = mention.parent?.node;
    if (around?.type === 'ExportSpecifier') return !isRenamed(mention, name);
    if (around?.type !== 'ImportSpecifier') return !isTakenFromModule(mention, file);
    const origin = originOf(around.local.name, scopeOf(file, file.module.root));
    // An import that does not resolve may be this one, under an alias of the bundler's.
    if (origin?.kind === 'declaration' && origin.module.file.filename !== filename) return true;
    const local = findBinding(file.module, around.local.name, file.module.root);
    return (
      local !== undefined && usesOf(local).every((use) => !isRenamed(use, name) && test(use, file))
    );
  }

  function holdsIn(source: SourceFile): boolean {
    const parsed = /\.[cm]?[jt]sx?$/.test(source.filename) ? parseWithEither(source) : undefined;
    if (parsed?.kind !== 'program') {
      // Of a Vue or MDX file, only the names in braces after `import` are read.
      const lists = source.source.match(/\bimport\s[^'"{]*\{[^{}]*\}/g) ?? [];
      return !lists.some((list) => list.split(/[\s,{}]+/).includes(name));
    }
    const other = createModule(source, parsed.program);
    const file = openFile(other, new Draft(source.source), options);
    return identifiersNamed(other, name).every((mention) => holdsAt(mention, file));
  }

  for (const source of options.findMentions(name, filename)) {
    if (source.filename !== filename && !holdsIn(source)) return false;
  }
  return true;
}

function isRenamed({ parent }: Path, name: string): boolean {
  const around = parent?.node;
  return around?.type === 'ExportSpecifier'
    ? writtenKey(around.exported, false) !== name
    : around?.type === 'ExportDefaultDeclaration';
}

/** `styles.look` or `{ look } = styles`, where `styles` is a whole module. */
function isTakenFromModule(mention: Path, { module }: ReverseFile): boolean {
  function isModule(given: Node | null): boolean {
    const node = given && unwrap(given);
    if (node?.type === 'AwaitExpression') return isModule(node.argument);
    if (node?.type === 'CallExpression') return writtenKey(node.callee, false) === 'require';
    if (node?.type !== 'Identifier') return node?.type === 'ImportExpression';
    const binding = findBinding(module, node.name, mention);
    const declared = binding?.declaration.node;
    if (declared?.type !== 'VariableDeclarator') return !!binding && importOf(binding)?.[1] === '*';
    return declared.init?.type !== 'Identifier' && isModule(declared.init);
  }
  const { node, parent } = mention;
  if (parent?.node.type === 'MemberExpression') {
    return parent.node.property === node && isModule(parent.node.object);
  }
  const pattern = parent?.parent;
  const declarator = pattern?.node.type === 'ObjectPattern' ? pattern.parent?.node : undefined;
  return declarator?.type === 'VariableDeclarator' && isModule(declarator.init);
}
