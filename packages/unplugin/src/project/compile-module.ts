import {
  OxcNotImplementedError,
  transformOxc,
  transformSourceCode,
  type TransformSourceCodeOptions,
  type TransformSourceCodeResult,
} from '@csszyx/compiler';
import type { SourceFile, Theme } from '@csszyx/core';
import { isTemplate } from '@csszyx/templates/file-kinds';
import { isPage } from './file-kinds';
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

export async function compileModule(
  path: string,
  { filename, source }: SourceFile,
  given: TransformSourceCodeOptions,
): Promise<CompiledModule> {
  const reads: Read[] = [];
  const loadModule = (specifier: string, importer: string): SourceFile | undefined => {
    const file = given.loadModule?.(specifier, importer);
    reads.push({ specifier, importer, file });
    return file;
  };
  const options = { ...given, loadModule };
  const { theme, themeModule, mangleMap, build } = given;
  const input = { path, source, theme, themeModule, mangleMap, build, reads };
  if (isPage(path) || isTemplate(filename, source)) {
    // An app of JSX alone need not load them.
    const { compileTemplate, createHtmlCompiler } = await import('@csszyx/templates');
    const result = isPage(path)
      ? createHtmlCompiler(options)(source, filename)
      : compileTemplate(source, filename, options);
    return { ...input, parser: 'oxc', result };
  }
  try {
    return { ...input, parser: 'oxc', result: transformOxc(source, filename, options) };
  } catch (error) {
    if (!(error instanceof OxcNotImplementedError)) throw error;
    return { ...input, parser: 'babel', result: transformSourceCode(source, filename, options) };
  }
}
