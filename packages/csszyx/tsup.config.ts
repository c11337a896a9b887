import { library } from '../../scripts/build/tsup-preset';

export default library({
  browser: [
    'index',
    'dom',
    'dom/jsx-dev-runtime',
    'dom/jsx-runtime',
    'dom/sz',
    'dynamic',
    'internal',
    'lite',
    'native',
    'react-native',
    'jsx',
    'preact',
    'solid',
    'vue',
    'svelte',
    'astro',
  ],
  hasScript: true,
});
