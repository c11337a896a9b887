import { DYNAMIC_ENTRY } from '../evaluate/imports';
import { writtenKey, type Node } from '../parse/ast';
import { topStatements } from '../source/markup';
import type { Module } from '../source/module';

/** What can be imported from the entry with no need for the project's stylesheet. */
const STANDS_ALONE = /^(purifySz|configureDynamic|[A-Z]\w*)$/;

const REQUIRES = /\b(require|import)\(\s*['"](csszyx|@csszyx)\/dynamic['"]\s*\)(?!\.[A-Z])/;

/** Whether a file may call `dynamic()`, or hand it on. */
export function usesDynamic(module: Module): boolean {
  const { source } = module.file;
  if (!source.includes('csszyx/dynamic')) return false;
  return topStatements(module).some(({ node }) => bringsDynamic(node)) || REQUIRES.test(source);
}

function bringsDynamic(node: Node): boolean {
  if (node.type === 'ImportDeclaration') {
    if (!DYNAMIC_ENTRY.test(node.source.value) || node.importKind === 'type') return false;
    const names = node.specifiers.map((specifier) =>
      specifier.type === 'ImportSpecifier' ? writtenKey(specifier.imported, false) : '*',
    );
    // With no names, it asks for the stylesheet on behalf of a package.
    return names.length === 0 || names.some(needsStylesheet);
  }
  if (node.type !== 'ExportNamedDeclaration' && node.type !== 'ExportAllDeclaration') return false;
  if (!DYNAMIC_ENTRY.test(node.source?.value ?? '') || node.exportKind === 'type') return false;
  return (
    node.type === 'ExportAllDeclaration' ||
    node.specifiers.some(({ local }) => needsStylesheet(local && writtenKey(local, false)))
  );
}

function needsStylesheet(name = '*'): boolean {
  return !STANDS_ALONE.test(name);
}
