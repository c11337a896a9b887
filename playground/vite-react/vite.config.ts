import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import csszyx from 'csszyx/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [csszyx(), tailwindcss(), react()],
});
