import {
  bindingsIn,
  findBinding,
  importOf,
  identifiersNamed,
  referencesTo,
  wordsNamed,
  writtenKey,
  type Ast,
  type Binding,
  type Module,
  type Node,
  type Path,
} from '@csszyx/compiler/syntax';
import { libraryOf, type Library } from '../entries';

export interface Call {
  readonly path: Path<Ast.CallExpression>;
  readonly library: Library;
}

export interface Uses {
  readonly calls: readonly Call[];
  /** Where `tw` gets out of sight: passed on, renamed or exported. */
  readonly escapes: readonly Node[];
}

/** Every use of `tw`, under whichever name the file imports it. */
export function findUses(module: Module): Uses {
  const calls: Call[] = [];
  const escapes: Node[] = module.root.node.body.filter(
    (node) =>
      (node.type === 'ExportAllDeclaration' ||
        (node.type === 'ExportNamedDeclaration' &&
          node.specifiers.some(({ local }) => writtenKey(local, false) === 'tw'))) &&
      node.exportKind !== 'type' &&
      libraryOf(node.source?.value ?? ''),
  );
  escapes.push(...untrackedLoads(module));
  for (const binding of candidates(module)) {
    const [specifier = '', name] = importOf(binding) ?? [];
    const library = libraryOf(specifier);
    if (!library || !/^(tw|\*|default)$/.test(name ?? '')) continue;
    for (const reference of referencesTo(binding)) {
      const holder = reference.parent?.node.type ?? '';
      if (/^(ImportSpecifier|TSTypeQuery|TSQualifiedName)$/.test(holder)) continue;
      if (reference.node.start === binding.identifier.start) continue;
      const callee = name === 'tw' ? reference : memberTw(reference);
      const call = callee?.parent;
      if (call?.node.type === 'CallExpression' && call.node.callee === callee?.node) {
        calls.push({ path: { node: call.node, parent: call.parent }, library });
      } else escapes.push(reference.node);
    }
  }
  return { calls: calls.sort((a, b) => a.path.node.start - b.path.node.start), escapes };
}

function memberTw({ parent }: Path): Path | undefined {
  if (parent?.node.type !== 'MemberExpression') return undefined;
  return writtenKey(parent.node.property, parent.node.computed) === 'tw' ? parent : undefined;
}

/** Each `import()` of an entry, and each `require()` of one that does not go straight to a `const`. */
function untrackedLoads(module: Module): Node[] {
  return wordsNamed(module, 'csszyx').flatMap(({ node, parent: load }) => {
    if (node.type !== 'Literal' || !libraryOf(String(node.value))) return [];
    if (!load?.parent || !isLoad(load.node)) return [];
    const holder = load.parent;
    if (holder.node.type === 'ExpressionStatement') return [];
    if (holder.node.type !== 'VariableDeclarator') return load.node;
    // A package whose calls are compiled already may still have its `var native = require(…)`.
    const isLost = bindingsIn(module, { node: holder.node.id, parent: holder }).some(
      (binding) =>
        !importOf(binding) &&
        referencesTo(binding).some((use) => use.node.start !== binding.identifier.start),
    );
    return isLost ? load.node : [];
  });
}

function isLoad(node: Node): boolean {
  if (node.type === 'CallExpression') return writtenKey(node.callee, false) === 'require';
  return node.type === 'ImportExpression' || node.type === 'TSExternalModuleReference';
}

/** What the file imports, and what it takes from a `require()`. */
function candidates(module: Module): Set<Binding> {
  const imported = module.root.node.body.flatMap((node) =>
    node.type === 'ImportDeclaration'
      ? node.specifiers.flatMap(({ local }) => findBinding(module, local.name, module.root) ?? [])
      : [],
  );
  const required = identifiersNamed(module, 'require').flatMap(({ parent }) => {
    const declarator = parent?.parent;
    if (declarator?.node.type !== 'VariableDeclarator') return [];
    return bindingsIn(module, { node: declarator.node.id, parent: declarator });
  });
  return new Set([...imported, ...required]);
}
