import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import csszyx from 'csszyx/vite';
import { defineConfig } from 'vite';

// Two releases of one shop, `--mode old` and `--mode new`, which differ in one component.
export default defineConfig(({ mode, isSsrBuild }) => ({
  plugins: [
    csszyx({
      exclude: `src/releases/${mode === 'old' ? 'new' : 'old'}.tsx`,
      production: { mangle: true },
    }),
    tailwindcss(),
    react(),
  ],
  resolve: { alias: { '#offer': `${import.meta.dirname}/src/releases/${mode}.tsx` } },
  build: {
    outDir: `dist/${mode}/${isSsrBuild ? 'server' : 'client'}`,
    // With no hash in its name, a cached page gets the script of whichever release is live.
    rolldownOptions: { output: { entryFileNames: 'entry.js' } },
  },
}));
