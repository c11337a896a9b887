import type { Place } from '@csszyx/core';
import type { Ast, Node } from '../parse/ast';
import { placeOf, type Module } from '../source/module';
import type { Path } from '../source/path';
import { findBinding } from '../source/scope';
import { evaluateBinding } from './binding';
import { once, reading, type Context, type Evaluation } from './context';
import { evaluate } from './evaluate';
import { FIXED, runtime, unknown, type Value } from './value';

/** The entries that export the runtime's helpers. */
export const RUNTIME_ENTRY = /^(csszyx|@csszyx\/runtime)(\/lite)?$/;

export const DYNAMIC_ENTRY = /^(csszyx|@csszyx)\/dynamic$/;

/** The entries that export `tw`. */
export const NATIVE_ENTRY = /^@?csszyx\/native(\/react-native)?$/;

const CSS_MODULE = /\.module\.(css|s[ac]ss|less|styl)$/;

interface Request {
  readonly evaluation: Evaluation;
  /** The import that started the search, to blame if it fails. */
  readonly place: Place;
  /** Each `file name` on the way here, since re-exports may form a cycle. */
  readonly visited: Set<string>;
}

export function evaluateImport({ node, parent }: Path, { evaluation, module }: Context): Value {
  const local = 'local' in node ? node.local : node;
  const request: Request = { evaluation, place: placeOf(module, local), visited: new Set() };
  if (parent?.node.type !== 'ImportDeclaration') return unknown('import', request.place);
  const from = { importer: module, specifier: parent.node.source.value };
  if (CSS_MODULE.test(from.specifier)) {
    return runtime({ place: request.place, seen: [], hasSlots: true });
  }
  if (node.type === 'ImportNamespaceSpecifier') return namespaceOf(from, request);
  const name = node.type === 'ImportSpecifier' ? nameOf(node.imported) : 'default';
  return importFrom(from, name, request) ?? unknown('import', request.place);
}

export function evaluateRequire(
  specifier: Value,
  { evaluation, module }: Context,
  place: Place,
): Value {
  if (specifier.kind !== 'literal') return unknown('import', place);
  const from = { importer: module, specifier: String(specifier.value) };
  return namespaceOf(from, { evaluation, place, visited: new Set() });
}

interface Source {
  readonly importer: Module;
  readonly specifier: string;
}

function namespaceOf(from: Source, request: Request): Value {
  const { place } = request;
  const exportOf = (name: string): Value =>
    importFrom(from, name, { ...request, visited: new Set() }) ?? unknown('import', place);
  return { kind: 'namespace', exportOf, place, ...FIXED };
}

function importFrom(
  { importer, specifier }: Source,
  name: string,
  request: Request,
): Value | undefined {
  if (RUNTIME_ENTRY.test(specifier) || (name === 'dynamic' && DYNAMIC_ENTRY.test(specifier)))
    return { kind: 'helper', name, place: request.place, ...FIXED };
  const module = request.evaluation.importModule(specifier, importer.file);
  if (!module) return undefined;
  const step = `${module.file.filename} ${name}`;
  if (request.visited.has(step)) return undefined;
  request.visited.add(step);
  return ownExport(module, name, request) ?? starExport(module, name, request);
}

function ownExport(module: Module, name: string, request: Request): Value | undefined {
  const { evaluation } = request;
  const local = (localName: string): Value | undefined => {
    const binding = findBinding(module, localName, module.root);
    return binding && evaluateBinding(binding, evaluation);
  };
  const declared = findBinding(module, name, module.root)?.declaration;
  const statement = declared?.node.type === 'VariableDeclarator' ? declared.parent : declared;
  if (statement?.parent?.node.type === 'ExportNamedDeclaration') return local(name);

  for (const node of module.root.node.body) {
    if (node.type === 'ExportDefaultDeclaration' && name === 'default') {
      return once(evaluation, node, {
        compute: () => evaluate(node.declaration, reading(evaluation, module, module.root)),
        onCycle: () => unknown('circular', request.place),
      });
    }
    if (node.type === 'ExportAllDeclaration' && node.exported && nameOf(node.exported) === name) {
      return namespaceOf({ importer: module, specifier: node.source.value }, request);
    }
    if (node.type !== 'ExportNamedDeclaration') continue;
    const specifier = node.specifiers.find((each) => nameOf(each.exported) === name);
    if (!specifier?.local) continue;
    if (!node.source) return local(nameOf(specifier.local));
    const from = { importer: module, specifier: node.source.value };
    return importFrom(from, nameOf(specifier.local), request) ?? unknown('import', request.place);
  }
  return undefined;
}

function starExport(module: Module, name: string, request: Request): Value | undefined {
  if (name === 'default') return undefined;
  // Our runtime is taken to export any name, so it is asked last.
  const specifiers = module.root.node.body
    .filter(isStarExport)
    .map((node) => node.source.value)
    .sort((a, b) => Number(RUNTIME_ENTRY.test(a)) - Number(RUNTIME_ENTRY.test(b)));
  for (const specifier of specifiers) {
    const value = importFrom({ importer: module, specifier }, name, request);
    if (value) return value;
  }
  return undefined;
}

function isStarExport(node: Node): node is Ast.ExportAllDeclaration {
  return node.type === 'ExportAllDeclaration' && !node.exported;
}

function nameOf(node: Ast.ModuleExportName): string {
  return node.type === 'Identifier' ? node.name : node.value;
}
