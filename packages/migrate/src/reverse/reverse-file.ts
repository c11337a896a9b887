import {
  createImporter,
  type Evaluation,
  type Module,
  type Path,
  type Scope,
} from '@csszyx/compiler/syntax';
import type { Theme } from '@csszyx/core';
import type { MigrateOptions } from '../api';
import type { Draft } from '../edit/draft';
import { styleOf } from '../edit/file-style';
import { importsOf } from '../edit/import-syntax';
import type { Style } from '../print/layout';
import { NewImports } from './new-imports';

/** One pass over a file. */
export interface ReverseFile {
  readonly module: Module;
  readonly draft: Draft;
  readonly options: MigrateOptions;
  readonly theme: Theme;
  readonly evaluation: Evaluation;
  readonly style: Style;
  readonly jsxQuote: Style['quote'];
  readonly imports: NewImports;
}

export function openFile(module: Module, draft: Draft, options: MigrateOptions): ReverseFile {
  const style = styleOf(module);
  return {
    module,
    draft,
    options,
    theme: options.system.theme,
    evaluation: { importModule: createImporter(options), known: new Map() },
    style,
    jsxQuote: /<[\w.]+\s[^<>]*?\w=(["'])/.exec(draft.source)?.[1] === "'" ? "'" : '"',
    imports: new NewImports(module, style),
  };
}

export function scopeOf({ module, evaluation }: ReverseFile, path: Path): Scope {
  return { module, path, importModule: evaluation.importModule };
}

/** Whether the file may import a package. */
export function hasPackage({ module, options }: ReverseFile, name: string): boolean {
  const { filename } = module.file;
  if (importsOf(module).some(({ source }) => source.value === name)) return true;
  if (name === 'tailwind-merge' && options.loadTwMerge?.(filename)) return true;
  return options.hasPackage?.(name, filename) ?? false;
}
