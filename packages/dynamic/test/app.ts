import type { Files } from '../../../scripts/testing/app';

/** A stylesheet with one of each thing that a project can add to Tailwind. */
export const STYLES: Files = {
  'src/app.css': `@import 'tailwindcss';
@import './theme/tokens.css';
@plugin './theme/plugin.js';

@custom-variant night (&:where(.night, .night *));
@utility tile {
  padding: 3px;
  outline: 1px solid var(--color-brand);
}
@layer theme {
  :root { --color-accent: rgb(4 5 6); }
}
@layer utilities {
  .flush { margin: 0; }
}
`,
  'src/theme/tokens.css': `/* Not for the browser. */
@theme {
  --color-ink: rgb(1 2 3);
  --color-brand: var(--color-ink);
  --color-accent: rgb(9 9 9);
  --breakpoint-tablet: 900px;
  --animate-wiggle: wiggle 1s infinite paused;
  @keyframes wiggle {
    from { rotate: 9deg; }
  }
}
`,
  'src/theme/plugin.js': `export default ({ addUtilities }) => addUtilities({ '.sunken': { order: '5' } });\n`,
};

export const APP: Files = {
  ...STYLES,
  'index.html': `<!doctype html>
<meta charset="utf-8" />
<link rel="stylesheet" href="/src/app.css" />
<meta http-equiv="Content-Security-Policy" content="default-src 'self'" />
<body class="night"><div id="root"></div></body>
<script type="module" src="/src/main.tsx"></script>
`,
  'src/app.tsx': `import { dynamic } from 'csszyx/dynamic';

// These go straight to the DOM, and so are mangled.
function Statics() {
  return <>
    <p sz={{ px: 2 }} />
    <p sz={{ p: 5, md: { m: 3 } }} />
    <p sz={{ md: { p: 8 }, top: 1, position: 'relative' }} />
    <p sz={{ text: 'lg', leading: 9, roundedT: 'lg' }} />
    <p sz={{ bg: { color: 'red-500', op: 50 }, borderT: 4, shadow: 'sm' }} />
    <p sz={{ w: 20, gapX: 3, lg: { size: 30 } }} />
    <p className="pt-7 mx-1 underline" />
    <p className="flush" />
  </>;
}

export function App({ looks }) {
  return looks.map((look, key) => (
    <div key={key} data-look={dynamic(look)}>
      <Statics />
      <p sz={[{ py: 6, opacity: 50 }, dynamic(look)]} />
    </div>
  ));
}
`,
  'src/main.tsx': `import { dynamic, dynamicReady } from 'csszyx/dynamic';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { App } from './app';

const root = createRoot(document.getElementById('root'));
const show = (looks) => (flushSync(() => root.render(<App looks={looks} />)), dynamicReady());
Object.assign(window, { dynamic, dynamicReady, show });
`,
  'src/server.tsx': `import { collectDynamicCss } from 'csszyx/dynamic';
import { renderToString } from 'react-dom/server';
import { App } from './app';

const looks = JSON.parse(process.argv[2]);
console.log(JSON.stringify(await collectDynamicCss(() => renderToString(<App looks={looks} />))));
`,
  '.gitignore': 'dist\nserver\nexpected\n',
  'vite.config.js': `import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import csszyx from 'csszyx/vite';

export default { plugins: [csszyx({ production: { mangle: true } }), tailwindcss(), react()] };
`,
};

/** Data that the build never sees. */
export const LOOKS: readonly object[] = [
  { p: 4, m: 2 },
  { px: 2, md: { p: 1 }, tablet: { pt: 11 } },
  { inset: 3, size: 9, gap: 7, rounded: 'sm', border: 2 },
  { text: 'xs', bg: 'brand', color: 'accent', night: { decorationColor: 'sky-300' } },
  { tile: true, sunken: true, animate: 'wiggle' },
  { ring: 2, shadowColor: 'emerald-700', translateX: 3, before: { content: "'</style>'", p: 1 } },
  {
    bgImg: { gradient: 'linear' },
    from: 'amber-200',
    to: 'rose-900',
    css: { font: '9px/2 serif' },
  },
];
