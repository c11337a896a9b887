import {
  OxcNotImplementedError,
  transformOxc,
  transformSourceCode,
  type TransformSourceCodeOptions,
  type TransformSourceCodeResult,
} from '@csszyx/compiler';
import type { SourceFile, Theme } from '@csszyx/core';

export interface CompiledModule {
  readonly path: string;
  readonly source: string;
  readonly theme: Theme | undefined;
  /** Under Babel, what oxc could not read (Flow types, say) is still in the output. */
  readonly parser: 'oxc' | 'babel';
  readonly result: TransformSourceCodeResult;
}

export function compileModule(
  path: string,
  { filename, source }: SourceFile,
  options: TransformSourceCodeOptions,
): CompiledModule {
  const input = { path, source, theme: options.theme };
  try {
    return { ...input, parser: 'oxc', result: transformOxc(source, filename, options) };
  } catch (error) {
    if (!(error instanceof OxcNotImplementedError)) throw error;
    return { ...input, parser: 'babel', result: transformSourceCode(source, filename, options) };
  }
}
