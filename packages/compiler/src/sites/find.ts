import { RUNTIME_ENTRY } from '../evaluate/imports';
import type { Ast } from '../parse/ast';
import { topStatements } from '../source/markup';
import type { Module } from '../source/module';
import { pathsAt, type Path } from '../source/path';
import { findBinding, referencesTo } from '../source/scope';

const MENTION = /\b(?:sz|szv|szr|szcn|_sz|_szMerge|__szColorVar)\b/g;
const ANY_MENTION = new RegExp(
  [
    MENTION.source,
    String.raw`\b(?:Sz(?:Object|Value|Input)|szRecover)\b`,
    // The entries that have helpers. A config file, which imports a plugin, is not worth a parse.
    String.raw`csszyx(?:['"\`]|/(?:runtime|lite|dynamic|native))`,
    String.raw`<html[\s>]`,
    // Where a Tardis blueprint names its classes.
    String.raw`\(\s*tailwind\s*\)`,
  ].join('|'),
  'g',
);
const READS_THEME = /^(szv|szr|szcn|_sz|_szMerge|__szColorVar)$/;

/** A quick look at the text. A file that fails it has nothing to compile, and is not parsed. */
export function mayHoldSz(source: string): boolean {
  return source.search(ANY_MENTION) >= 0;
}

/** The offset of everything that makes `mayHoldSz` true. */
export function mentionsIn(source: string): number[] {
  const offsets: number[] = [];
  for (let match; (match = ANY_MENTION.exec(source));) offsets.push(match.index);
  return offsets;
}

export interface Sites {
  readonly elements: readonly Path<Ast.JSXOpeningElement>[];
  /** Calls that may be to a helper of ours, whether imported directly or through another module. */
  readonly calls: readonly Path<Ast.CallExpression>[];
  /** Each use of an imported helper that reads the theme, and each re-export of one. */
  readonly themeReaders: readonly Path[];
}

export function findSites(module: Module): Sites {
  const offsets = Array.from(module.file.source.matchAll(MENTION), (match) => match.index);
  const themeReaders = findThemeReaders(module);
  const elements = new Map<unknown, Path<Ast.JSXOpeningElement>>();
  const calls = new Map<unknown, Path<Ast.CallExpression>>();
  for (const { node, parent } of [...pathsAt(module.root, offsets), ...themeReaders]) {
    const outer = parent?.parent;
    if (node.type === 'JSXIdentifier') {
      const isAttribute = node.name === 'sz' && parent?.node.type === 'JSXAttribute';
      if (isAttribute && outer?.node.type === 'JSXOpeningElement') {
        elements.set(outer.node, { node: outer.node, parent: outer.parent });
      }
    } else if (node.type === 'Identifier') {
      const isMember = parent?.node.type === 'MemberExpression' && parent.node.property === node;
      const [callee, call] = isMember ? [parent.node, outer] : [node, parent];
      if (call?.node.type === 'CallExpression' && call.node.callee === callee) {
        calls.set(call.node, { node: call.node, parent: call.parent });
      }
    }
  }
  return { elements: [...elements.values()], calls: [...calls.values()], themeReaders };
}

function findThemeReaders(module: Module): Path[] {
  return topStatements(module).flatMap((statement) => {
    const { node } = statement;
    if (!('source' in node) || !node.source || !RUNTIME_ENTRY.test(node.source.value)) return [];
    if (node.type !== 'ImportDeclaration') return node.exportKind === 'type' ? [] : [{ node }];
    return node.specifiers.flatMap((specifier) => {
      const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined;
      if (imported?.type === 'Identifier' && !READS_THEME.test(imported.name)) return [];
      const binding = findBinding(module, specifier.local.name, statement);
      // In `{ name }` the imported name and the local one are the same text.
      const references = binding ? referencesTo(binding) : [];
      return references.filter(({ parent }) => parent?.node !== specifier);
    });
  });
}
