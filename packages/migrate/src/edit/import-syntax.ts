import {
  findBinding,
  identifiersNamed,
  writtenKey,
  type Ast,
  type Module,
} from '@csszyx/compiler/syntax';
import type { Style } from '../print/layout';

export function importsOf({ root }: Module): Ast.ImportDeclaration[] {
  return root.node.body.filter((node) => node.type === 'ImportDeclaration');
}

/** The values that the file imports by name from the modules that `isWanted` accepts. */
export function namedImportsOf(
  module: Module,
  isWanted: (from: string) => boolean,
): Ast.ImportSpecifier[] {
  return importsOf(module)
    .filter(({ source, importKind }) => isWanted(source.value) && importKind !== 'type')
    .flatMap(({ specifiers }) => specifiers)
    .filter((each) => each.type === 'ImportSpecifier');
}

/** The name under which one of `specifiers` gives an export, if nothing shadows it. */
export function localNameOf(
  imported: string,
  specifiers: readonly Ast.ImportSpecifier[],
  module: Module,
): string | undefined {
  const isClear = (name: string): boolean =>
    identifiersNamed(module, name).every(
      (path) => findBinding(module, name, path)?.kind === 'import',
    );
  return specifiers.find(
    (each) => writtenKey(each.imported, false) === imported && isClear(each.local.name),
  )?.local.name;
}

/** A local name for an export that the file does not use yet, and how an import spells that. */
export function freshImport(imported: string, module: Module): { name: string; specifier: string } {
  let name = imported;
  while (module.file.source.includes(name) && identifiersNamed(module, name).length > 0)
    name += '_';
  return { name, specifier: name === imported ? name : `${imported} as ${name}` };
}

/** An `import` would make such a file an ES module, which has no `exports` and no `require`. */
export function isCommonJs({ root, file }: Module): boolean {
  return (
    !root.node.body.some(({ type }) => /^(Import|Export)/.test(type)) &&
    /\bmodule\.exports\b|\bexports\.\w+\s*=|\brequire\(/.test(file.source)
  );
}

/** An `import` or a `require`, with a semicolon if the file writes them. */
export function importStatement(
  { names, from }: { names: string; from: string },
  module: Module,
  { quote }: Style,
): string {
  const { source } = module.file;
  const sample =
    importsOf(module)[0] ??
    module.root.node.body.find(
      ({ type }) => type === 'VariableDeclaration' || type === 'ExpressionStatement',
    );
  const end = (sample ? source[sample.end - 1] === ';' : /;\r?$/m.test(source)) ? ';' : '';
  return isCommonJs(module)
    ? `const { ${names.replaceAll(' as ', ': ')} } = require(${quote}${from}${quote})${end}`
    : `import { ${names} } from ${quote}${from}${quote}${end}`;
}
