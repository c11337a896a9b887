import { library } from '../../scripts/build/tsup-preset';

export default library({
  browser: [
    'index',
    'dynamic',
    'internal',
    'lite',
    'jsx',
    'preact',
    'solid',
    'vue',
    'svelte',
    'astro',
  ],
  hasScript: true,
});
