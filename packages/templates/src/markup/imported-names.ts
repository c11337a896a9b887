import { writtenKey, type Module } from '@csszyx/compiler/syntax';

/** The exported name behind each local one, for the named imports from the modules that match. */
export function importedNames({ root }: Module, from: RegExp): Map<string, string> {
  const names = new Map<string, string>();
  for (const statement of root.node.body) {
    if (statement.type !== 'ImportDeclaration' || !from.test(statement.source.value)) continue;
    for (const specifier of statement.specifiers) {
      if (specifier.type !== 'ImportSpecifier') continue;
      names.set(specifier.local.name, writtenKey(specifier.imported, false) ?? '');
    }
  }
  return names;
}
