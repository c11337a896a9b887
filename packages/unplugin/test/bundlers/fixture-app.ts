import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { Files } from '../../../../scripts/testing/app';
import { computedStyle } from '../../../../scripts/testing/computed-styles';

/** Tailwind's own scan is off, so every class in the CSS came through csszyx. */
export function baseCss(theme = ''): string {
  return `@import 'tailwindcss' source(none);
@theme {
  --text-fine: 11px;
  --color-brand: rgb(1, 2, 3);
  --color-spare: rgb(4, 5, 6);
  ${theme}
}
`;
}

export function lookTs(padding: number): string {
  return `export const tile = { p: ${padding} } as const;\n`;
}

/** Each way to write a style. `@/` is `src/`, by an alias or by the tsconfig. */
export const SHOWCASE = `import { szv, type SzObject } from 'csszyx';
import { tile } from '@/look';
import { tagged } from './tagged';

const button = szv({
  base: { m: 1 },
  variants: { size: { small: { p: 1 }, large: { p: 6 } } },
});

function Label({ id, className }: { id: string; className?: string }) {
  return <p id={id} sz={[{ text: 'xs', color: 'brand' }, className]}>label</p>;
}

interface Props {
  on: boolean;
  width: number;
  color: string;
  size: 'small' | 'large';
  extra?: SzObject;
}

export function Showcase({ on, width, color, size, extra }: Props) {
  return (
    <section>
      <p id="static" sz={{ p: 7, hover: { p: 8 } }}>static</p>
      <p id="conditional" sz={{ p: on ? 2 : 3 }}>conditional</p>
      <p id="imported" sz={tile}>imported</p>
      <Label id="merged" sz={{ text: 'fine' }} />
      <Label id="later" className="text-later" />
      <p id="variant" sz={button({ size })}>variant</p>
      <p id="runtime" sz={{ w: width, bg: color }}>runtime</p>
      <p id="extra" sz={[{ m: 2 }, extra]}>extra</p>
      <div dangerouslySetInnerHTML={{ __html: tagged(on) }} />
    </section>
  );
}
`;

/** Its only sz is in a tagged template. */
const TAGGED = `const html = String.raw;
export const tagged = (on: boolean) => html\`<p id="tagged" sz=\${{ p: on ? 15 : 17 }}></p>\`;
`;

export const PROPS = 'on width={10} color="spare" size="large"';

/** The entry reaches Tailwind only through another stylesheet. */
export const SOURCES: Files = {
  '.gitignore': '.csszyx\nnode_modules\n',
  'tsconfig.json': JSON.stringify({ compilerOptions: { jsx: 'react-jsx' } }),
  'src/app.css': `@import './base.css';\n`,
  'src/base.css': baseCss(),
  'src/look.ts': lookTs(5),
  'src/showcase.tsx': SHOWCASE,
  'src/tagged.ts': TAGGED,
};

/** The app as a page of its own. */
export const CLIENT_APP: Files = {
  ...SOURCES,
  'dist/index.html': `<!doctype html>
<link rel="stylesheet" href="/main.css" />
<div id="root"></div>
<script type="module" src="/main.js"></script>
`,
  'src/main.tsx': `import { createRoot } from 'react-dom/client';
import { Showcase } from './showcase';
import './app.css';

const extra = JSON.parse('{ "p": 61 }');
createRoot(document.getElementById('root')!).render(<Showcase ${PROPS} extra={extra} />);
`,
};

const EXPECTED = {
  '#static padding': '28px',
  '#conditional padding': '8px',
  '#imported padding': '20px',
  '#tagged padding': '60px',
  // Only a merge that knows the theme takes `text-fine` for a size, and keeps the colour.
  '#merged font-size': '11px',
  '#merged color': 'rgb(1, 2, 3)',
  '#variant padding': '24px',
  '#variant margin': '4px',
  '#runtime width': '40px',
  // No class names this variable, so Tailwind would drop it.
  '#runtime background-color': 'rgb(4, 5, 6)',
};

/** `scope` is the selector of an ancestor, on a page that has several. */
export async function expectShowcase(page: Page, scope = ''): Promise<void> {
  const actual: Record<string, string> = {};
  for (const key of Object.keys(EXPECTED)) {
    const [selector = '', property = ''] = key.split(' ');
    actual[key] = await computedStyle(page, `${scope} ${selector}`, property);
  }
  expect(actual).toEqual(EXPECTED);
  expect(await page.getAttribute(`${scope} #merged`, 'class')).toBe('text-brand text-fine');
}

/** Edits to neither the entry nor any file that uses `sz`. */
export const INDIRECT_EDITS: Files = {
  'src/look.ts': lookTs(9),
  'src/base.css': baseCss('--text-later: 15px;'),
};

export const WRONG_COLOR = "export const tile = { bg: 'bleu-500' } as const;\n";

export const WRONG_COLOR_MESSAGE =
  'src/look.ts:1:27 error unknown-value: Tailwind has no CSS for `bg-bleu-500`, from this value of `bg`.';

/** What `INDIRECT_EDITS` change: the padding of an importer, and how the runtime merges. */
export async function editedState(page: Page, scope = ''): Promise<string> {
  const padding = await computedStyle(page, `${scope} #imported`, 'padding');
  return `${padding} ${await page.getAttribute(`${scope} #later`, 'class')}`;
}

export const EDITED_STATE = '36px text-brand text-later';

export const UNSEEN_MESSAGE = 'csszyx: the build never saw the class `p-61`';
