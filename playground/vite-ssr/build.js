import { build } from 'vite';

for (const mode of ['old', 'new']) {
  await build({ mode });
  await build({ mode, build: { ssr: 'src/server.tsx' } });
}
