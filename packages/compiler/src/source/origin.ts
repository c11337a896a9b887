import type { SourceFile } from '@csszyx/core';
import type { TransformSourceCodeOptions } from '../api';
import { unwrap, writtenKey, type Node } from '../parse/ast';
import { parseWithEither } from '../parse/either';
import { createModule, type Module } from './module';
import type { Path } from './path';
import { findBinding, ownStatements, type Binding } from './scope';

/** Where a name comes from, once imports and re-exports are followed. */
export type Origin =
  | { readonly kind: 'package'; readonly specifier: string; readonly name: string }
  | { readonly kind: 'declaration'; readonly module: Module; readonly path: Path };

export type Importer = (specifier: string, importer: SourceFile) => Module | undefined;

/** A place to look a name up from. */
export interface Scope {
  readonly module: Module;
  readonly path: Path;
  readonly importModule: Importer;
}

/** Packages that are known by name, and so never read. */
export const HELPER_PACKAGE =
  /^(clsx(\/lite)?|classnames|tailwind-merge|class-variance-authority|cva|tailwind-variants(\/lite)?|cn|cnfast|(csszyx|@csszyx\/runtime)(\/lite)?)$/;

const modules = new WeakMap<SourceFile, Module | undefined>();

export function createImporter({
  loadModule,
}: Pick<TransformSourceCodeOptions, 'loadModule'>): Importer {
  return (specifier, importer) => {
    const file = HELPER_PACKAGE.test(specifier)
      ? undefined
      : loadModule?.(specifier, importer.filename);
    if (file && !modules.has(file)) {
      const parsed = parseWithEither(file);
      modules.set(file, parsed.kind === 'program' ? createModule(file, parsed.program) : undefined);
    }
    return file && modules.get(file);
  };
}

/** `[specifier, name]` of an import, or of `const { name } = require(specifier)`. */
export function importOf({ declaration, steps, kind }: Binding): [string, string] | undefined {
  const { node, parent } = declaration;
  if (parent?.node.type === 'ImportDeclaration') {
    const { value } = parent.node.source;
    if (node.type === 'ImportSpecifier') return [value, writtenKey(node.imported, false) ?? ''];
    return [value, node.type === 'ImportDefaultSpecifier' ? 'default' : '*'];
  }
  const init = kind === 'const' && node.type === 'VariableDeclarator' && node.init;
  if (!init || init.type !== 'CallExpression' || !steps || steps.length > 1) return undefined;
  const [argument] = init.arguments;
  const isRequire = init.callee.type === 'Identifier' && init.callee.name === 'require';
  return isRequire && argument?.type === 'Literal'
    ? [String(argument.value), steps[0] ?? 'default']
    : undefined;
}

/** The origin of a value's or a type's name. A variable that may be assigned again has none. */
export function originOf(name: string, scope: Scope, seen = new Set<string>()): Origin | undefined {
  const { module } = scope;
  const binding = findBinding(module, name, scope.path);
  const imported = binding && importOf(binding);
  if (imported) return originOfImport(imported, scope, seen);
  if (binding?.kind === 'variable' || binding?.kind === 'parameter') return undefined;
  if (binding && binding.steps?.length !== 0) return undefined;
  const path = binding?.declaration ?? ownStatements(module.root).find(isNamed(name));
  return path && { kind: 'declaration', module, path };
}

function isNamed(name: string): (path: Path) => boolean {
  return ({ node }) => 'id' in node && node.id?.type === 'Identifier' && node.id.name === name;
}

function declares({ node }: Path, name: string): boolean {
  const declared: readonly Node[] =
    node.type === 'VariableDeclaration' ? node.declarations : [node];
  return declared.some((each) => isNamed(name)({ node: each }));
}

export function originOfImport(
  [specifier, name]: readonly [string, string],
  from: Scope,
  seen = new Set<string>(),
): Origin | undefined {
  const module = from.importModule(specifier, from.module.file);
  if (!module) return { kind: 'package', specifier, name };
  // Re-exports may form a cycle.
  const step = `${module.file.filename} ${name}`;
  if (seen.has(step)) return undefined;
  seen.add(step);
  const scope = { ...from, module, path: module.root };

  for (const path of ownStatements(module.root)) {
    const { node, parent } = path;
    if (parent?.node.type === 'ExportNamedDeclaration' && declares(path, name)) {
      return originOf(name, scope, seen);
    }
    if (parent?.node.type === 'ExportDefaultDeclaration' && name === 'default') {
      const value = unwrap(node);
      if (value.type === 'Identifier') return originOf(value.name, scope, seen);
      return { kind: 'declaration', module, path };
    }
    if (node.type !== 'ExportNamedDeclaration') continue;
    const match = node.specifiers.find((each) => writtenKey(each.exported, false) === name);
    const local = match?.local && writtenKey(match.local, false);
    if (local === undefined) continue;
    if (!node.source) return originOf(local, scope, seen);
    return originOfImport([node.source.value, local], scope, seen);
  }
  for (const node of module.root.node.body) {
    if (node.type !== 'ExportAllDeclaration' || node.exported) continue;
    const origin = originOfImport([node.source.value, name], scope, seen);
    // A package may or may not have the name.
    if (origin && (origin.kind === 'declaration' || origin.specifier !== node.source.value)) {
      return origin;
    }
  }
  return undefined;
}
