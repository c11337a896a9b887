import type { Bundler } from '../bundler';
import { wrapExport } from '../wrap-export';
import { postcss } from './postcss';

export const next: Bundler = {
  name: 'Next.js',
  config: 'next.config',
  package: 'next',
  needs(configOf) {
    // `withCsszyx` hands the classes to Tailwind's own loader, where the config has that.
    const hasLoader = /['"`]@tailwindcss\/(turbopack|webpack)['"`]/.test(configOf(next));
    return hasLoader && !configOf(postcss).includes('@tailwindcss/postcss') ? undefined : postcss;
  },
  plugin: {
    modules: ['csszyx/next', '@csszyx/unplugin/next'],
    instructions: `import { withCsszyx } from 'csszyx/next';

export default withCsszyx({ /* your config */ });`,
    edit: (path, text) => wrapExport(path, text, 'csszyx/next'),
  },
};
