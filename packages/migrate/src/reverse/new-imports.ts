import { RUNTIME_ENTRY, type Ast, type Module } from '@csszyx/compiler/syntax';
import type { Draft } from '../edit/draft';
import { importPlace } from '../edit/import-place';
import {
  freshImport,
  importsOf,
  importStatement,
  isCommonJs,
  localNameOf,
  namedImportsOf,
} from '../edit/import-syntax';
import type { Style } from '../print/layout';

/** A name for the file's code, which is imported only once `use` is called. */
export interface Offer {
  readonly name: string;
  readonly use: () => void;
}

export class NewImports {
  private readonly added = new Map<string, Set<string>>();

  constructor(
    private readonly module: Module,
    private readonly style: Style,
  ) {}

  /** A package may be an ES module, which a CommonJS file cannot be sure to load. */
  get takesPackages(): boolean {
    return !isCommonJs(this.module);
  }

  offer(from: string, imported: string): Offer {
    const present = localNameOf(imported, this.importsFrom(from), this.module);
    if (present) return { name: present, use: () => {} };
    const { name, specifier } = freshImport(imported, this.module);
    return { name, use: () => this.add(from, specifier) };
  }

  add(from: string, specifier: string): void {
    this.added.set(from, (this.added.get(from) ?? new Set<string>()).add(specifier));
  }

  /** New statements take the place of the import from csszyx, if there is one. */
  write(draft: Draft): void {
    const { module, style } = this;
    const statements: string[] = [];
    for (const [from, specifiers] of this.added) {
      const names = [...specifiers].sort().join(', ');
      const [first] = this.importsFrom(from);
      if (first) draft.insert(first.start, `${names}, `);
      else statements.push(importStatement({ names, from }, module, style));
    }
    if (statements.length === 0) return;
    const ours = importsOf(module).find((each) => RUNTIME_ENTRY.test(each.source.value));
    const { offset, before, after } = ours
      ? { offset: ours.start, before: '', after: style.eol }
      : importPlace(module, style.eol);
    draft.insert(offset, before + statements.join(style.eol) + after);
  }

  private importsFrom(from: string): Ast.ImportSpecifier[] {
    return namedImportsOf(this.module, (each) => each === from);
  }
}
