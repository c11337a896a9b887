import {
  findBinding,
  identifiersNamed,
  referencesTo,
  RUNTIME_ENTRY,
  writtenKey,
  type Ast,
  type Module,
  type Node,
} from '@csszyx/compiler/syntax';
import type { Style } from '../../print/layout';
import { hasComment } from '../read/term';
import type { Edit } from './editor';
import { importPlace } from './import-place';
import { spentRequires } from './spent-requires';

type Specifier = Ast.ImportDeclarationSpecifier;

/** The helpers of ours that rewrites call, and the user's that they no longer do. */
export class Imports {
  /** The local name of each helper. */
  private readonly used = new Map<string, string>();
  private readonly added: string[] = [];
  private readonly dropped = new Set<Node>();
  private readonly declarations: Ast.ImportDeclaration[];

  constructor(
    private readonly module: Module,
    private readonly style: Style,
  ) {
    this.declarations = module.root.node.body.filter((node) => node.type === 'ImportDeclaration');
  }

  use(name: string): string {
    let local = this.used.get(name) ?? this.importedName(name);
    if (local === undefined) {
      local = name;
      while (this.isTaken(local)) local += '_';
      this.added.push(local === name ? name : `${name} as ${local}`);
    }
    this.used.set(name, local);
    return local;
  }

  drop(identifier: Node): void {
    this.dropped.add(identifier);
  }

  edits(): Edit[] {
    const { source } = this.module.file;
    const { eol } = this.style;
    const names = this.added.sort().join(', ');
    const edits = spentRequires(this.module, this.dropped).map((statement) =>
      this.lineRemoval(statement),
    );
    let isAdded = names === '';
    const ours = this.declarations.find(
      ({ source: from, importKind, specifiers }) =>
        /^(csszyx|@csszyx\/runtime)$/.test(from.value) &&
        importKind !== 'type' &&
        specifiers.some((each) => each.type === 'ImportSpecifier' && !this.isUnused(each)),
    );
    for (const declaration of this.declarations) {
      const { specifiers, start, end } = declaration;
      const kept = specifiers.filter((each) => !this.isUnused(each));
      const [first] = kept;
      if (declaration === ours && first && !isAdded) {
        edits.push({ start: first.start, end: first.start, text: `${names}, ` });
        isAdded = true;
      }
      if (kept.length === specifiers.length) continue;
      if (first || hasComment(source, { start, end: declaration.source.start }, specifiers)) {
        edits.push(
          ...specifiers
            .filter((each) => !kept.includes(each))
            .map((each) => this.removal(each, declaration)),
        );
      } else if (!isAdded && !ours) {
        edits.push({ start, end, text: this.statement(names) });
        isAdded = true;
      } else edits.push(this.lineRemoval(declaration));
    }
    if (isAdded) return edits;
    const { offset, before, after } = importPlace(this.module, eol);
    return [...edits, { start: offset, end: offset, text: before + this.statement(names) + after }];
  }

  private lineRemoval({ start, end }: Node): Edit {
    const rest = /^[\t ]*(\r\n?|\n)?/.exec(this.module.file.source.slice(end, end + 80))?.[0] ?? '';
    return { start, end: end + rest.length, text: '' };
  }

  private statement(names: string): string {
    const { file, root } = this.module;
    const { quote } = this.style;
    const sample =
      this.declarations[0] ??
      root.node.body.find(
        ({ type }) => type === 'VariableDeclaration' || type === 'ExpressionStatement',
      );
    const semicolon = (sample ? file.source[sample.end - 1] === ';' : /;\r?$/m.test(file.source))
      ? ';'
      : '';
    const from = `${quote}csszyx${quote}`;
    const isCommonJs =
      !root.node.body.some(({ type }) => /^(Import|Export)/.test(type)) &&
      /\bmodule\.exports\b|\bexports\.\w+\s*=|\brequire\(/.test(file.source);
    return isCommonJs
      ? `const { ${names.replaceAll(' as ', ': ')} } = require(${from})${semicolon}`
      : `import { ${names} } from ${from}${semicolon}`;
  }

  /** A specifier goes with the comma after it, or else the one before. */
  private removal(specifier: Specifier, declaration: Ast.ImportDeclaration): Edit {
    const { source } = this.module.file;
    const { start, end } = specifier;
    const after = /^\s*,\s*/.exec(source.slice(end, declaration.end))?.[0] ?? '';
    const isLast = !after || source[end + after.length] === '}';
    const previous = declaration.specifiers[declaration.specifiers.indexOf(specifier) - 1];
    const hasCommaBefore =
      previous && !this.isUnused(previous) && /^\s*,\s*$/.test(source.slice(previous.end, start));
    if (isLast && hasCommaBefore) return { start: previous.end, end, text: '' };
    // `import name /* note */ from` still needs something to import.
    const isAlone = specifier.type !== 'ImportSpecifier' && !after;
    return { start, end: end + after.length, text: isAlone ? '{}' : '' };
  }

  private isUnused(specifier: Specifier): boolean {
    const { name } = specifier.local;
    const wasDropped = [...this.dropped].some(
      (node) => node.type === 'Identifier' && node.name === name,
    );
    if (!wasDropped || [...this.used.values()].includes(name)) return false;
    const binding = findBinding(this.module, name, this.module.root);
    return (binding ? referencesTo(binding) : []).every(
      ({ node, parent }) => parent?.node === specifier || this.dropped.has(node),
    );
  }

  private isTaken(name: string): boolean {
    return this.module.file.source.includes(name) && identifiersNamed(this.module, name).length > 0;
  }

  /** The name under which the file has a helper already, if nothing shadows it. */
  private importedName(name: string): string | undefined {
    const { module } = this;
    const local = this.declarations
      .filter(({ source, importKind }) => RUNTIME_ENTRY.test(source.value) && importKind !== 'type')
      .flatMap(({ specifiers }) => specifiers)
      .find((each) => each.type === 'ImportSpecifier' && writtenKey(each.imported, false) === name)
      ?.local.name;
    if (local === undefined) return undefined;
    const isClear = identifiersNamed(module, local).every(
      (path) => findBinding(module, local, path)?.kind === 'import',
    );
    return isClear ? local : undefined;
  }
}
