import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Flavour } from '../components/flavours';

/** Returns whether the tool really did its job on the file. */
export type Transform = (path: string, source: string) => boolean;

interface Contestant {
  readonly flavour: Flavour;
  /** Fewer for the tools that take seconds a pass. */
  readonly warmPasses: number;
  load(folder: string): Transform | Promise<Transform>;
}

const require = createRequire(import.meta.url);

interface BabelCore {
  transformSync(source: string, options: object): { map: unknown; metadata: { stylex: unknown[] } };
}

function stylexOptions(rootDir: string): object {
  return {
    dev: false,
    // Ordering media queries makes the Babel plugin six times slower, and these files need none.
    enableMediaQueryOrder: false,
    unstable_moduleResolution: { type: 'commonJS', rootDir },
  };
}

async function loadCsszyx(): Promise<Transform> {
  const { transformOxc } = await import('csszyx/compiler');
  return (path, source) => {
    const { transformed, diagnostics, map } = transformOxc(source, path);
    return transformed && diagnostics.length === 0 && Boolean(map?.mappings);
  };
}

function loadStylexBabel(rootDir: string, more?: object): Transform {
  const babel = require('@babel/core') as BabelCore;
  const options = {
    babelrc: false,
    configFile: false,
    sourceMaps: true,
    parserOpts: { plugins: ['typescript', 'jsx'] },
    plugins: [[require('@stylexjs/babel-plugin'), { ...stylexOptions(rootDir), ...more }]],
  };
  return (filename, source) => {
    const { map, metadata } = babel.transformSync(source, { ...options, filename });
    return Boolean(map) && metadata.stylex.length > 0;
  };
}

export const CONTESTANTS = {
  csszyx: { flavour: 'sz', warmPasses: 8, load: loadCsszyx },
  'csszyx, evaluated': { flavour: 'sz, evaluated', warmPasses: 8, load: loadCsszyx },
  // Styles nothing. It is the cost of parsing and printing the same files in native code.
  'oxc-transform': {
    flavour: 'sz',
    warmPasses: 8,
    async load() {
      const { transformSync } = await import('oxc-transform');
      return (path, source) => Boolean(transformSync(path, source, { sourcemap: true }).map);
    },
  },
  'StyleX, Rust': {
    flavour: 'stylex',
    warmPasses: 1,
    async load(rootDir) {
      const { normalizeRsOptions, transform } = await import('@stylexswc/rs-compiler');
      const options = normalizeRsOptions(stylexOptions(rootDir));
      return (path, source) => {
        const { map, metadata } = transform(path, source, options);
        return Boolean(map) && metadata.stylex.length > 0;
      };
    },
  },
  'StyleX, Babel': { flavour: 'stylex', warmPasses: 1, load: loadStylexBabel },
  'StyleX, Babel, defaults': {
    flavour: 'stylex',
    warmPasses: 0,
    load: (rootDir: string) => loadStylexBabel(rootDir, { enableMediaQueryOrder: true }),
  },
  // Extracts styles and rewrites nothing, so it has no map to make.
  Panda: {
    flavour: 'panda',
    warmPasses: 1,
    async load(cwd) {
      const { loadConfigAndCreateContext } = await import('@pandacss/node');
      const configPath = join(cwd, 'panda.config.mjs');
      const context = await loadConfigAndCreateContext({ cwd, configPath });
      return (path, source) => {
        context.project.addSourceFile(path, source);
        return context.project.parseSourceFile(path)?.isEmpty() === false;
      };
    },
  },
} satisfies Record<string, Contestant>;

export type ContestantName = keyof typeof CONTESTANTS;
