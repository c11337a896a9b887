import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import csszyx from 'csszyx/vite';
import { defineConfig } from 'vite';
import { packagesInBrowser } from './packages-in-browser.ts';

export default defineConfig({
  plugins: [
    // An app of your own needs these three, and nothing else in this file.
    csszyx({ exclude: ['engine/**', '../../packages/*/src/**'] }),
    tailwindcss(),
    react(),
    packagesInBrowser(),
  ],
  worker: { format: 'es', plugins: () => [packagesInBrowser()] },
  // Vite does not follow a worker when it looks for dependencies, and would reload on meeting them.
  optimizeDeps: { entries: ['index.html', 'engine/worker.ts'] },
  // CodeMirror and React, served from localhost.
  build: { chunkSizeWarningLimit: 1500 },
});
