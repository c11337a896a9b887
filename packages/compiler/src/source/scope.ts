import { isFunction, writtenKey, type Node } from '../parse/ast';
import type { MarkupBlock } from './markup';
import { identifiersNamed, type Module } from './module';
import type { Path } from './path';
import { statementsIn } from './statements';

export interface Binding extends Named {
  readonly kind: 'const' | 'variable' | 'parameter' | 'function' | 'import' | 'enum' | 'other';
  readonly module: Module;
  readonly scope: Path;
  /** The declarator, parameter, function or import specifier. */
  readonly declaration: Path;
}

interface Named {
  readonly name: string;
  readonly identifier: Node;
  /** The keys that lead to it in a pattern: `['a', 'b']` in `{ a: { b } }`. None after `...`. */
  readonly steps: readonly string[] | undefined;
  /** The defaults on the way, innermost last. `isOwn` if one is the name's own: `{ a = 1 }`. */
  readonly defaults: readonly { readonly node: Node; readonly isOwn: boolean }[];
}

export function findBinding(module: Module, name: string, from: Path): Binding | undefined {
  for (let path: Path | undefined = from; path; path = path.parent) {
    if (!SCOPES.has(path.node.type)) continue;
    let bindings = module.scopes.get(path.node);
    if (!bindings) module.scopes.set(path.node, (bindings = bindingsOf(module, path)));
    const binding = bindings.get(name);
    if (binding) return binding;
    if ((path.node as MarkupBlock).seesOnly?.has(name) === false) break;
  }
  return undefined;
}

/** The bindings that a pattern declares or assigns to. */
export function bindingsIn(module: Module, pattern: Path): Binding[] {
  return namesIn(pattern.node).flatMap(({ name }) => findBinding(module, name, pattern) ?? []);
}

export function referencesTo(binding: Binding): Path[] {
  const { module, name, scope } = binding;
  return identifiersNamed(module, name, scope).filter(
    (path) =>
      path.node !== binding.identifier &&
      !isPropertyName(path) &&
      findBinding(module, name, path) === binding,
  );
}

function isPropertyName({ node, parent }: Path): boolean {
  const owner = parent?.node as { key?: Node; property?: Node; computed?: boolean } | undefined;
  return !owner?.computed && (owner?.key === node || owner?.property === node);
}

const SCOPES = new Set([
  'Program',
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'CatchClause',
  'ClassExpression',
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration',
]);

function bindingsOf(module: Module, scope: Path): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  const declare = (kind: Binding['kind'], pattern: Node, declaration: Path): void => {
    for (const named of namesIn(pattern)) {
      // A name declared twice (`var`, overloads) has no one value.
      const sureKind = bindings.has(named.name) ? 'other' : kind;
      bindings.set(named.name, { ...named, kind: sureKind, module, scope, declaration });
    }
  };
  const declareVariables = (statement: Path, hoisted: boolean): void => {
    const { node } = statement;
    if (node.type !== 'VariableDeclaration' || (node.kind === 'var') !== hoisted) return;
    for (const declarator of node.declarations) {
      const kind = node.kind === 'const' ? 'const' : 'variable';
      declare(kind, declarator.id, { node: declarator, parent: statement });
    }
  };

  const { node } = scope;
  if (isFunction(node)) {
    if (node.type === 'FunctionExpression' && node.id) declare('function', node.id, scope);
    for (const param of node.params) declare('parameter', param, { node: param, parent: scope });
    return bindings;
  }
  if (node.type === 'CatchClause' && node.param) declare('other', node.param, scope);
  if (node.type === 'ClassExpression' && node.id) declare('other', node.id, scope);

  for (const statement of ownStatements(scope)) {
    const declared = statement.node;
    declareVariables(statement, false);
    if (declared.type === 'ImportDeclaration') {
      for (const specifier of declared.specifiers) {
        declare('import', specifier.local, { node: specifier, parent: statement });
      }
    } else if (declared.type === 'FunctionDeclaration' && declared.id) {
      declare('function', declared.id, statement);
    } else if (declared.type === 'TSEnumDeclaration') {
      declare('enum', declared.id, statement);
    } else if (OTHER_DECLARATIONS.has(declared.type) && 'id' in declared && declared.id) {
      declare('other', declared.id, statement);
    }
  }
  if (hoistsVariables(scope) && mentionsVar(module)) {
    for (const statement of statementsIn(scope)) declareVariables(statement, true);
  }
  return bindings;
}

const OTHER_DECLARATIONS = new Set([
  'ClassDeclaration',

  'TSModuleDeclaration',
  'TSImportEqualsDeclaration',
]);

function hoistsVariables({ node, parent }: Path): boolean {
  if (node.type === 'BlockStatement') return parent !== undefined && isFunction(parent.node);
  return node.type === 'Program' || node.type === 'StaticBlock' || node.type === 'TSModuleBlock';
}

// Most files have no `var`, which spares a walk over each function's statements.
function mentionsVar(module: Module): boolean {
  return (module.mentionsVar ??= /\bvar\b(?!\()/.test(module.file.source));
}

/** The statements directly in a scope, with `export` taken off. */
export function ownStatements(scope: Path): Path[] {
  return directStatements(scope.node).map((node) => {
    const path = { node, parent: scope };
    const exported =
      node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration';
    return exported && node.declaration ? { node: node.declaration, parent: path } : path;
  });
}

function directStatements(node: Node): readonly Node[] {
  if (node.type === 'SwitchStatement') return node.cases.flatMap((each) => each.consequent);
  if (node.type === 'ForStatement') return node.init ? [node.init] : [];
  if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') return [node.left];
  return 'body' in node && Array.isArray(node.body) ? node.body : [];
}

function namesIn(
  pattern: Node,
  steps: string[] | null = [],
  defaults: Named['defaults'] = [],
): Named[] {
  const below = (key: string | undefined): string[] | null =>
    steps && key !== undefined ? [...steps, key] : null;
  switch (pattern.type) {
    case 'Identifier':
      return [{ name: pattern.name, identifier: pattern, steps: steps ?? undefined, defaults }];
    case 'AssignmentPattern':
      return namesIn(pattern.left, steps, [
        ...defaults,
        { node: pattern.right, isOwn: pattern.left.type === 'Identifier' },
      ]);
    case 'TSParameterProperty':
      return namesIn(pattern.parameter, steps, defaults);
    case 'RestElement':
      return namesIn(pattern.argument, null);
    case 'Property':
      return namesIn(pattern.value, below(writtenKey(pattern.key, pattern.computed)), defaults);
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) => namesIn(property, steps, defaults));
    case 'ArrayPattern':
      return pattern.elements.flatMap((element, index) =>
        element ? namesIn(element, below(String(index)), defaults) : [],
      );
    default:
      return [];
  }
}
