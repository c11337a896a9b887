import {
  findBinding,
  identifiersNamed,
  RUNTIME_ENTRY,
  writtenKey,
  type Ast,
  type Module,
} from '@csszyx/compiler/syntax';
import type { Style } from '../print/layout';
import { importPlace } from '../scripts/write/import-place';
import type { Draft } from '../draft';

/** A name for the file's code, which is imported only once `use` is called. */
export interface Offer {
  readonly name: string;
  readonly use: () => void;
}

export class NewImports {
  private readonly added = new Map<string, Set<string>>();
  private readonly declarations: Ast.ImportDeclaration[];

  constructor(
    private readonly module: Module,
    private readonly style: Style,
  ) {
    this.declarations = module.root.node.body.filter((node) => node.type === 'ImportDeclaration');
  }

  /** A file that calls `require` and has no `import` must not get one. */
  get isPossible(): boolean {
    return (
      this.declarations.length > 0 ||
      !/\brequire\(|\bmodule\.exports\b/.test(this.module.file.source)
    );
  }

  offer(from: string, imported: string, { isType = false } = {}): Offer {
    const present = this.namedImportsOf(from).find(
      (each) => writtenKey(each.imported, false) === imported && !this.isShadowed(each.local.name),
    );
    if (present) return { name: present.local.name, use: () => {} };
    let name = imported;
    while (identifiersNamed(this.module, name).length > 0) name += '_';
    const specifier =
      (isType ? 'type ' : '') + (name === imported ? name : `${imported} as ${name}`);
    return { name, use: () => this.add(from, specifier) };
  }

  add(from: string, specifier: string): void {
    this.added.set(from, (this.added.get(from) ?? new Set<string>()).add(specifier));
  }

  /** New statements take the place of the import from csszyx, if there is one. */
  write(draft: Draft): void {
    const { quote, eol } = this.style;
    const { source } = this.module.file;
    const [sample] = this.declarations;
    const semicolon = (sample ? source[sample.end - 1] === ';' : /;\r?$/m.test(source)) ? ';' : '';
    const statements: string[] = [];
    for (const [from, specifiers] of this.added) {
      const names = [...specifiers].sort().join(', ');
      const [first] = this.namedImportsOf(from);
      if (first) draft.insert(first.start, `${names}, `);
      else statements.push(`import { ${names} } from ${quote}${from}${quote}${semicolon}`);
    }
    if (statements.length === 0) return;
    const text = statements.join(eol);
    const ours = this.declarations.find((each) => RUNTIME_ENTRY.test(each.source.value));
    const { offset, before, after } = ours
      ? { offset: ours.start, before: '', after: eol }
      : importPlace(this.module, eol);
    draft.insert(offset, before + text + after);
  }

  private namedImportsOf(from: string): Ast.ImportSpecifier[] {
    return this.declarations
      .filter(({ source, importKind }) => source.value === from && importKind !== 'type')
      .flatMap(({ specifiers }) => specifiers)
      .filter((each) => each.type === 'ImportSpecifier');
  }

  private isShadowed(name: string): boolean {
    return identifiersNamed(this.module, name).some(
      (path) => findBinding(this.module, name, path)?.kind !== 'import',
    );
  }
}
