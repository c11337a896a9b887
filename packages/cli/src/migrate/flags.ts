import { Failure } from '../failure';

export const TODO_FILE = '.csszyx-todo.json';
export const DEFAULT_CDN_URL = 'https://cdn.csszyx.com/runtime.js';
export const DEFAULT_LOCAL_PATH = 'csszyx-runtime.js';

export interface MigrateFlags {
  readonly dryRun?: boolean;
  readonly pattern?: readonly string[];
  readonly ignore?: readonly string[];
  readonly css?: string;
  readonly replaceMerge?: boolean;
  readonly reverse?: boolean;
  readonly json?: boolean;
  readonly audit?: boolean;
  readonly resolveTodos?: string;
  readonly injectTodos?: boolean;
  readonly injectRuntime?: 'local' | 'cdn';
  readonly localPath?: string;
  readonly cdnUrl?: string;
  readonly fouc: boolean;
  readonly braces?: boolean;
}

/** The `src` of the script tag to add, or in reverse to remove. */
export function scriptUrlOf(flags: MigrateFlags): string | undefined {
  const { reverse, injectRuntime, cdnUrl, localPath } = flags;
  if (reverse) return cdnUrl ?? localPath;
  if (cdnUrl !== undefined && injectRuntime !== 'cdn') {
    throw new Failure('--cdn-url does nothing by itself. Add --inject-runtime cdn.');
  }
  if (localPath !== undefined && injectRuntime !== 'local') {
    throw new Failure('--local-path does nothing by itself. Add --inject-runtime local.');
  }
  if (cdnUrl === '' || localPath === '') {
    throw new Failure("The script's place is empty. Give one, or leave the flag out.");
  }
  if (injectRuntime === 'cdn') return cdnUrl ?? DEFAULT_CDN_URL;
  return injectRuntime && (localPath ?? DEFAULT_LOCAL_PATH).replaceAll('\\', '/');
}
