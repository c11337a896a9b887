import {
  findBinding,
  referencesTo,
  RUNTIME_ENTRY,
  type Ast,
  type Module,
  type Node,
} from '@csszyx/compiler/syntax';
import { hasComment } from './comments';
import type { Edit } from './edits';
import { importPlace } from './import-place';
import type { Style } from '../print/layout';
import {
  freshImport,
  importsOf,
  importStatement,
  localNameOf,
  namedImportsOf,
} from './import-syntax';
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
    this.declarations = importsOf(module);
  }

  use(name: string): string {
    const { module } = this;
    const isOurs = (from: string): boolean => RUNTIME_ENTRY.test(from);
    let local = this.used.get(name) ?? localNameOf(name, namedImportsOf(module, isOurs), module);
    if (local === undefined) {
      const fresh = freshImport(name, module);
      this.added.push(fresh.specifier);
      local = fresh.name;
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
    return importStatement({ names, from: 'csszyx' }, this.module, this.style);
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
}
