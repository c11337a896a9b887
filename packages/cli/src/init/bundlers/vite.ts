import type { Bundler } from '../bundler';
import { addToPluginList } from '../plugin-list';

const MODULES = ['csszyx/vite', '@csszyx/unplugin/vite'] as const;

export const vite: Bundler = {
  name: 'Vite',
  config: 'vite.config',
  package: 'vite',
  plugin: {
    modules: MODULES,
    instructions: `import csszyx from 'csszyx/vite';

export default { plugins: [csszyx() /* , your other plugins */] };`,
    edit: (path, text) => addToPluginList(path, text, MODULES),
  },
};
