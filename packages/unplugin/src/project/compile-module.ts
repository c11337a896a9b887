import {
  OxcNotImplementedError,
  transformOxc,
  transformSourceCode,
  type TransformSourceCodeOptions,
  type TransformSourceCodeResult,
} from '@csszyx/compiler';
import type { SourceFile, Theme } from '@csszyx/core';
import { compileTemplate, createHtmlCompiler, isTemplate } from '@csszyx/templates';
import { isPage } from './file-filter';
import type { Read } from './imported-files';

export interface CompiledModule {
  readonly path: string;
  readonly source: string;
  readonly theme: Theme | undefined;
  /** Under Babel, what oxc could not read (Flow types, say) is still in the output. */
  readonly parser: 'oxc' | 'babel';
  readonly result: TransformSourceCodeResult;
  readonly themeModule: string | undefined;
  readonly mangleMap: TransformSourceCodeOptions['mangleMap'];
  readonly build: TransformSourceCodeOptions['build'];
  /** The imports that the result depends on. */
  readonly reads: readonly Read[];
}

export function compileModule(
  path: string,
  { filename, source }: SourceFile,
  given: TransformSourceCodeOptions,
): CompiledModule {
  const reads: Read[] = [];
  const loadModule = (specifier: string, importer: string): SourceFile | undefined => {
    const file = given.loadModule?.(specifier, importer);
    reads.push({ specifier, importer, file });
    return file;
  };
  const options = { ...given, loadModule };
  const { theme, themeModule, mangleMap, build } = given;
  const input = { path, source, theme, themeModule, mangleMap, build, reads };
  if (isPage(path)) {
    return { ...input, parser: 'oxc', result: createHtmlCompiler(options)(source, filename) };
  }
  if (isTemplate(filename, source)) {
    return { ...input, parser: 'oxc', result: compileTemplate(source, filename, options) };
  }
  try {
    return { ...input, parser: 'oxc', result: transformOxc(source, filename, options) };
  } catch (error) {
    if (!(error instanceof OxcNotImplementedError)) throw error;
    return { ...input, parser: 'babel', result: transformSourceCode(source, filename, options) };
  }
}
