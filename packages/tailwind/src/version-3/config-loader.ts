import { createRequire, isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { readText } from '../read-text';
import type { Tailwind3 } from './installation';

/** Version 1 of jiti, which Tailwind 3 depends on. */
interface Jiti {
  (specifier: string): unknown;
  resolve(specifier: string): string;
  transform(file: { source: string; filename: string; ts: boolean }): string;
}

interface Module {
  exports: unknown;
}

export interface LoadedConfig {
  readonly config: unknown;
  /** What each import gave, with the name that it was imported by. */
  readonly imports: ReadonlyMap<unknown, string>;
}

const MODULE_SCOPE = ['exports', 'require', 'module', '__filename', '__dirname'];
const EXTENSIONS = ['', '.js', '.cjs', '.mjs', '.ts', '.json'];

/**
 * Runs a config and the project's files that it imports, each read anew. Tailwind's own loader
 * goes through Node's caches, which never forget an ES module, and it writes a cache to the disk.
 */
export function loadConfig(
  path: string,
  tailwind: Tailwind3,
  onDependency?: (path: string) => void,
): LoadedConfig {
  const createJiti = tailwind.require('jiti') as (file: string, options: object) => Jiti;
  const modules = new Map<string, Module>();
  const imports = new Map<unknown, string>();

  function run(file: string): unknown {
    const known = modules.get(file);
    if (known) return known.exports;
    onDependency?.(file);
    const source = readText(file).text.replace(/^\uFEFF/, '');
    if (file.endsWith('.json')) return JSON.parse(source);

    const jiti = createJiti(file, { cache: false, esmResolve: true, interopDefault: true });
    const require = (specifier: string): unknown => {
      const exported = importFrom(file, specifier, jiti);
      imports.set(exported, specifier).set(defaultOf(exported), specifier);
      return exported;
    };
    require.resolve = (specifier: string): string => jiti.resolve(specifier);
    const module: Module = { exports: {} };
    modules.set(file, module);
    Reflect.apply(compile(source, file, jiti), module.exports, [
      module.exports,
      require,
      module,
      file,
      dirname(file),
    ]);
    return (module.exports = withDefaultSpread(module.exports));
  }

  function importFrom(importer: string, specifier: string, jiti: Jiti): unknown {
    if (isBuiltin(specifier)) return createRequire(importer)(specifier);
    let file: string;
    try {
      file = jiti.resolve(specifier);
    } catch (cause) {
      // So that the file is noticed once it is there.
      if (specifier.startsWith('.')) {
        for (const end of EXTENSIONS) onDependency?.(resolve(importer, '..', specifier + end));
      }
      throw new Error(`Could not resolve '${specifier}' from '${importer}'`, { cause });
    }
    return /[\\/]node_modules[\\/]/.test(file) ? jiti(file) : run(file);
  }

  return { config: defaultOf(run(path)), imports };
}

function compile(source: string, filename: string, jiti: Jiti): ReturnType<typeof compileFunction> {
  const ts = /\.[cm]?tsx?$/.test(filename);
  try {
    // CommonJS needs no Babel, which is slow to start.
    if (!ts) return compileFunction(source, MODULE_SCOPE, { filename });
  } catch {
    // An ES module, or a syntax error that Babel will place.
  }
  const code = jiti.transform({ source, filename, ts });
  const failure = /^exports\.__JITI_ERROR__ = (.*)/.exec(code)?.[1];
  if (failure) {
    const { message, line } = JSON.parse(failure) as { message: string; line: number };
    throw new SyntaxError(`${filename}:${line}: ${message.split('\n')[0]?.trim() ?? ''}`);
  }
  return compileFunction(code, MODULE_SCOPE, { filename });
}

function defaultOf(exported: unknown): unknown {
  return (exported as { default?: unknown } | null | undefined)?.default ?? exported;
}

/** Under Tailwind's loader, `require('./preset')` gives the default export of an ES module. */
function withDefaultSpread(exported: unknown): unknown {
  const { default: main, __esModule, ...named } = Object(exported) as Record<string, unknown>;
  if (!__esModule || typeof main !== 'object' || Array.isArray(main)) return exported;
  const hidden = { default: { value: main }, __esModule: { value: true } };
  return Object.defineProperties({ ...main, ...named }, hidden);
}
