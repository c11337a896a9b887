import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from './app';
import { run } from './command';

/** What a React app on Vite installs beside csszyx. */
export const VITE_REACT_PACKAGES = [
  '@tailwindcss/vite',
  '@types/node',
  '@types/react',
  '@vitejs/plugin-react',
  'react',
  'react-dom',
  'tailwindcss',
  'typescript',
  'vite',
];

/** A React app with plain Tailwind, less its `src/app.tsx`, which exports `App`. */
export const PLAIN_APP: Files = {
  'index.html': `<!doctype html>
<meta charset="utf-8" />
<div id="root"></div>
<script type="module" src="/src/main.tsx"></script>
`,
  'src/main.tsx': `import { createRoot } from 'react-dom/client';
import { App } from './app';
import './app.css';

createRoot(document.getElementById('root')!).render(<App />);
`,
  'src/app.css': `@import 'tailwindcss';\n`,
  'vite.config.js': `import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';

export default { plugins: [tailwindcss(), react()] };
`,
};

/** The same app with csszyx. */
export const SZ_APP: Files = {
  ...PLAIN_APP,
  'vite.config.js': `import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import csszyx from 'csszyx/vite';

export default { plugins: [csszyx(), tailwindcss(), react()] };
`,
};

export interface ViteBuild {
  readonly dist: string;
  readonly js: string;
  readonly css: string;
}

/** Runs `vite build` in a folder from `createApp`. */
export async function viteBuild(app: string, args: readonly string[] = []): Promise<ViteBuild> {
  await run(process.execPath, ['../node_modules/vite/bin/vite.js', 'build', ...args], app);
  return readViteBuild(app);
}

export function readViteBuild(app: string): ViteBuild {
  const dist = join(app, 'dist');
  const read = (extension: string): string =>
    readdirSync(join(dist, 'assets'))
      .filter((file) => file.endsWith(extension))
      .map((file) => readFileSync(join(dist, 'assets', file), 'utf8'))
      .join('\n');
  return { dist, js: read('.js'), css: read('.css') };
}
