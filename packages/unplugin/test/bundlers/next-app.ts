import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';
import { writeFiles, type Files } from '../../../../scripts/testing/app';
import { once } from '../../../../scripts/testing/once';
import { PROPS, SOURCES } from './fixture-app';
import { installBundlers } from './installed';

export function postcssConfig(...plugins: string[]): string {
  return `export default { plugins: ${JSON.stringify(plugins)} };\n`;
}

export const NEXT = 'node_modules/next/dist/bin/next';

/** It goes beside the apps. */
const UI_PACKAGE: Files = {
  'ui/badge.tsx': `export function Badge({ className }: { className?: string }) {
  return <p id="badge" sz={[{ p: 14 }, className]} />;
}
`,
};

/** The shared install, with the UI package in it. Commands that follow stay off the network. */
export async function prepareNext(): Promise<string> {
  const installed = await installBundlers();
  await once('next-ui', async () => writeFiles(installed, UI_PACKAGE));
  const preload = new URL('../../../../scripts/testing/local-fetch.cjs', import.meta.url);
  vi.stubEnv('NODE_OPTIONS', `--require ${JSON.stringify(fileURLToPath(preload))}`);
  return installed;
}

/** The showcase in a server component and in a client one, beside a package outside the app. */
export const NEXT_APP: Files = {
  ...SOURCES,
  'package.json': '{ "private": true, "sideEffects": ["*.css"] }',
  'postcss.config.mjs': postcssConfig('csszyx/postcss', '@tailwindcss/postcss'),
  'next.config.ts': `import { withCsszyx } from 'csszyx/next';

export default withCsszyx(
  {
    output: 'export',
    agentRules: false,
    experimental: { agentUpgrade: false, cpus: 1, turbopackFileSystemCacheForBuild: true },
    turbopack: { resolveAlias: { shared: './src/shared.ts' } },
    typescript: { ignoreBuildErrors: true },
    webpack(config, { dir }) {
      config.resolve.alias.shared = dir + '/src/shared.ts';
      config.optimization.minimize = false;
      return config;
    },
  },
  { exclude: 'src/excluded.tsx' },
);
`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      jsx: 'react-jsx',
      moduleResolution: 'bundler',
      paths: { '@/*': ['./src/*'] },
    },
  }),
  'src/shared.ts': 'export const gap = { m: 11 } as const;\n',
  'src/excluded.tsx': 'export const Excluded = () => <p sz={{ p: 96 }} />;\n',
  'src/app/layout.tsx': `import type { ReactNode } from 'react';
import '../app.css';

export default function Layout({ children }: { children: ReactNode }) {
  return <html><body>{children}</body></html>;
}
`,
  'src/app/page.tsx': `import { gap } from 'shared';
import { Badge } from '../../../ui/badge';
import { Showcase } from '../showcase';
import { Client } from './client';

export default function Page() {
  return (
    <main sz={gap}>
      <div id="server"><Showcase ${PROPS} /></div>
      <Client />
      <Badge />
    </main>
  );
}
`,
  'src/app/client.js': `'use client';
import { useEffect, useState } from 'react';
import { Showcase } from '../showcase';

export function Client({ className }) {
  const [mounts, setMounts] = useState(0);
  const [extra, setExtra] = useState();
  useEffect(() => setMounts(1), []);
  // The key makes the browser render it anew, with its own copy of the theme.
  return (
    <div id="client" data-mounts={mounts} sz={[{ m: 13 }, className]}>
      <Showcase key={mounts} ${PROPS} extra={extra} />
      <button onClick={() => setExtra(JSON.parse('{ "p": 61 }'))}>unseen</button>
    </div>
  );
}
`,
};

/** As `create-next-app` sets Tailwind up: a loader of Turbopack, and no PostCSS config. */
const LOADER_APP: Files = {
  ...Object.fromEntries(Object.entries(NEXT_APP).filter(([name]) => !name.startsWith('postcss'))),
  'next.config.ts': String(NEXT_APP['next.config.ts']).replace(
    'turbopack: {',
    "turbopack: { rules: { '*.css': { loaders: ['@tailwindcss/turbopack'], as: '*.css' } },",
  ),
};

export const NEXT_SETUPS = [
  { flag: '--turbopack', tailwind: 'its loader', files: LOADER_APP },
  { flag: '--turbopack', tailwind: 'PostCSS', files: NEXT_APP },
  { flag: '--webpack', tailwind: 'PostCSS', files: NEXT_APP },
];
