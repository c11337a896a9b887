import type { Bundler } from '../bundler';
import { addToPluginList } from '../plugin-list';

const MODULES = ['csszyx/vite', '@csszyx/unplugin/vite'] as const;

export const astro: Bundler = {
  name: 'Astro',
  config: 'astro.config',
  package: 'astro',
  plugin: {
    modules: MODULES,
    instructions: `import csszyx from 'csszyx/vite';

export default { vite: { plugins: [csszyx() /* , your other plugins */] } };`,
    edit: (path, text) => addToPluginList(path, text, MODULES, { within: 'vite' }),
  },
};
