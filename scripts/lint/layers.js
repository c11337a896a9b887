// Imports between packages point one way: from the fronts down to the language.

const CORE = ['core'];
const RUNTIME = ['runtime', ...CORE];
const TEMPLATES = ['templates', 'compiler', 'tailwind', ...RUNTIME];
const CHECKER = ['checker', 'migrate', ...TEMPLATES];

/**
 * What the source of each folder in `packages/` may import. `node` lists the Node modules that it
 * may load, and is absent where it may load any.
 *
 * @type {Record<string, { siblings: string[], node?: string[] }>}
 */
export const LAYERS = {
  csszyx: {
    siblings: [
      ...['cli', 'eslint-plugin', 'ts-plugin', 'unplugin', 'native', 'dynamic', 'dom', 'browser'],
      ...CHECKER,
    ],
  },
  cli: { siblings: CHECKER },
  'eslint-plugin': { siblings: CHECKER },
  'ts-plugin': { siblings: CHECKER },
  'mcp-server': { siblings: CHECKER },
  vscode: { siblings: CHECKER },
  checker: { siblings: TEMPLATES },
  migrate: { siblings: TEMPLATES, node: [] },
  // The Vite plugin compiles `tw()` with native's compiler.
  unplugin: { siblings: ['native', ...TEMPLATES] },
  native: { siblings: TEMPLATES },
  dynamic: { siblings: TEMPLATES, node: [] },
  templates: { siblings: ['compiler', ...CORE], node: [] },
  // It hashes and loads Babel on demand, but never reads the disk.
  compiler: { siblings: CORE, node: ['crypto', 'module'] },
  tailwind: { siblings: CORE },
  dom: { siblings: RUNTIME, node: [] },
  browser: { siblings: RUNTIME, node: [] },
  runtime: { siblings: CORE, node: [] },
  core: { siblings: [], node: [] },
};

/** The packages that import nothing from outside the workspace. */
export const SELF_CONTAINED = ['core', 'runtime', 'dom', 'browser'];
