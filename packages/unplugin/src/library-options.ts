import { refuse, resolveOptions, type Options, type ResolvedOptions } from './options';

/** For the bundlers whose config does not say what it builds. */
export interface LibraryOptions extends Options {
  /**
   * Builds a library: it need not import an entry stylesheet, and its theme gives way to the app's.
   * @default false
   */
  readonly library?: boolean;
}

export function resolveLibraryOptions({ library = false, ...options }: LibraryOptions): {
  readonly options: ResolvedOptions;
  readonly isLibrary: boolean;
} {
  if (typeof library !== 'boolean') refuse('`library` must be true or false.');
  return { options: resolveOptions(options), isLibrary: library };
}
