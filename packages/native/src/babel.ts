import { resolve } from 'node:path';
import type { PluginObj } from '@babel/core';
import type { DiagnosticLevels } from '@csszyx/core';
import { faultInLevels } from '@csszyx/core/diagnostics/levels';
import { builtWorker, createBridge, type Bridge } from '@csszyx/tailwind/bridge';
import { MENTIONS_ENTRY } from './entries';
import { extractedFiles } from './extraction';
import type { FileAnswer, Request } from './node/answer';
import { apply, type BabelApi } from './node/apply';

export interface Options {
  /**
   * The entry stylesheet, relative to Babel's root.
   * @default the nearest one that imports Tailwind, or else stock Tailwind
   */
  readonly css?: string;
  /**
   * Which build of React Strict DOM the styles are for.
   * @default the platform that Metro builds for, or else `'web'`
   */
  readonly platform?: 'web' | 'native';
  /**
   * Sets any code to `'error'`, `'warn'` or `'off'`.
   * @default each code's own severity
   */
  readonly diagnostics?: DiagnosticLevels;
}

const TIMEOUT_MS = 120_000;

let bridge: Bridge<Request, FileAnswer | string> | undefined;

function ask(request: Request): FileAnswer | string {
  bridge ??= createBridge(builtWorker('native-worker'), TIMEOUT_MS);
  return bridge.call(request);
}

/**
 * For Metro's `cacheVersion`. Metro caches a file by its own text, and this changes with all else
 * that its `tw()` calls depend on.
 */
export function cacheVersion(root: string, { css }: Pick<Options, 'css'> = {}): string {
  return ask({ root: resolve(root), css }) as string;
}

/** Compiles `tw()` calls. It works before every other plugin's visitor, wherever it is listed. */
export default function csszyxNative(babel: object, options: Options = {}): object {
  const api = babel as BabelApi;
  const fault = faultIn(options);
  if (fault) throw new TypeError(`csszyx: ${fault}`);
  const caller = api.caller((given) => given?.name);
  const given = api.caller((each) => (each as { platform?: string | null } | undefined)?.platform);
  const usual = given ?? (caller === 'metro' ? 'native' : 'web');
  const isUsual = !options.platform || (options.platform === 'web') === (usual === 'web');
  const platform = isUsual ? usual : options.platform;
  const isExtracting = caller === 'postcss-react-strict-dom';

  return {
    name: 'csszyx-native',
    visitor: {},
    pre({ code: source, opts, path: program }) {
      if (!MENTIONS_ENTRY.test(source)) return;
      const root = opts.root ?? process.cwd();
      const path = resolve(root, opts.filename ?? 'file.tsx');
      const file = { path, source, platform, diagnostics: options.diagnostics };
      const answer = ask({ root, css: options.css, file }) as FileAnswer;
      if (answer.errors.length > 0) {
        const error = new Error(
          `csszyx cannot compile this file:\n\n${answer.errors.join('\n\n')}`,
        );
        throw Object.assign(error, { stack: error.message });
      }
      // The pass that makes the script has said it already.
      if (isExtracting) extractedFiles().add(path);
      else for (const warning of answer.warnings) console.warn(warning);
      if (answer.replacements.length > 0) apply(api, program, answer);
    },
  } satisfies PluginObj;
}

/** Checks what the types cannot, since a Babel config is plain JavaScript. */
function faultIn({ css, platform, diagnostics = {}, ...rest }: Options): string | undefined {
  const isIn = (list: unknown[], value: unknown): boolean => list.includes(value);
  const [other] = Object.keys(rest);
  if (other) return `there is no option \`${other}\`. Use css, platform or diagnostics.`;
  if (!isIn(['string', 'undefined'], typeof css))
    return '`css` must be the path of one stylesheet.';
  if (!isIn(['web', 'native', undefined], platform)) return "`platform` must be 'web' or 'native'.";
  return faultInLevels(diagnostics);
}
