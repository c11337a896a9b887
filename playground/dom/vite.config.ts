import tailwindcss from '@tailwindcss/vite';
import csszyx from 'csszyx/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [csszyx(), tailwindcss()],
});
