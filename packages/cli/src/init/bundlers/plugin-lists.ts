import type { Bundler, Plugin } from '../bundler';
import { addToPluginList, type ListShape } from '../plugin-list';

/** For a tool that takes `csszyx()` from this entry in its `plugins`. */
export function listedPlugin(entry: string, shape?: ListShape): Plugin {
  const modules = [`csszyx/${entry}`, `@csszyx/unplugin/${entry}`] as const;
  return {
    modules,
    instructions: `import csszyx from '${modules[0]}';

export default { plugins: [csszyx() /* , your other plugins */] };`,
    edit: (path, text) => addToPluginList(path, text, modules, shape),
  };
}

export const vite: Bundler = {
  name: 'Vite',
  config: 'vite.config',
  package: 'vite',
  plugin: listedPlugin('vite'),
};

export const astro: Bundler = {
  name: 'Astro',
  config: 'astro.config',
  package: 'astro',
  plugin: {
    ...listedPlugin('vite', { within: 'vite' }),
    instructions: `import csszyx from 'csszyx/vite';

export default { vite: { plugins: [csszyx() /* , your other plugins */] } };`,
  },
};

export const webpack: Bundler = {
  name: 'webpack',
  config: 'webpack.config',
  package: 'webpack',
  plugin: listedPlugin('webpack', { isFlat: true }),
};

export const rspack: Bundler = {
  name: 'Rspack',
  config: 'rspack.config',
  package: '@rspack/core',
  plugin: listedPlugin('rspack', { isFlat: true }),
};

export const rollup: Bundler = {
  name: 'Rollup',
  config: 'rollup.config',
  package: 'rollup',
  plugin: listedPlugin('rollup'),
};

export const vitest: Bundler = {
  name: 'Vitest',
  config: 'vitest.config',
  package: 'vitest',
  plugin: {
    ...listedPlugin('vite'),
    // One that builds on the Vite config has the plugin from there.
    edit: (path, text) =>
      /['"]\.\/vite\.config\b/.test(text) ? text : listedPlugin('vite').edit(path, text),
  },
};
