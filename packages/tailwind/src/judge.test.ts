import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder } from '../test/folder';
import { usesOf } from '../test/uses';
import { loadDesignSystem, type DesignSystem } from './design-system';
import { judge } from './judge';

const PROJECT = `@import 'tailwindcss';
  @theme { --color-primary-foreground: #eee; --text-fine: 9px; --radius-*: initial; }
  @custom-variant my-variant (&:where(.mine *));
  @utility tab-active { font-weight: 700; }
  @utility tile-* { padding: --value(integer); }
  .card { padding: 1px; }`;

const systems = new Map<string, DesignSystem>();

async function systemOf(css: string): Promise<DesignSystem> {
  let system = systems.get(css);
  if (!system) {
    const root = createFolder({ 'app.css': css });
    system = await loadDesignSystem(join(root, 'app.css'), { root });
    systems.set(css, system);
  }
  return system;
}

/** Each finding as `code at culprit: help`. */
async function findings(sz: object | string, css = PROJECT): Promise<string[]> {
  const system = await systemOf(css);
  const { prefix } = system.theme;
  const uses =
    typeof sz === 'string'
      ? sz.split(' ').map((className) => ({ className, keys: [], value: sz }))
      : usesOf(sz, prefix && `${prefix}:`);
  return uses.flatMap((use) => {
    const verdict = judge(use, system);
    if (!verdict) return [];
    const culprit = verdict.keyIndex === undefined ? 'value' : use.keys[verdict.keyIndex];
    return `${verdict.finding.code} at ${culprit}: ${verdict.finding.help}`;
  });
}

test.each<[object | string]>([
  [{ p: 1.25, hover: { bg: 'blue-500' }, tabActive: true, tile: 2, myVariant: { m: 0 } }],
  [{ group: true, peer: 'tip' }],
  [{ text: 'primary-foreground', color: 'primary-foreground', fontSize: 'fine' }],
  [{ border: 'red-500', bg: 'cover', css: { color: 'center' } }],
  [{ '@md': { sidebar: { p: 1 } }, myVariant: { '@md': { p: 1 } } }],
  ['card js-hook group md:tab-active'],
])('accepts %j', async (sz) => {
  expect(await findings(sz)).toEqual([]);
});

test.each<[object | string, string]>([
  [{ paddin: 4 }, 'unknown-key at paddin: Did you mean `padding`, or `p` for short?'],
  [{ md: { tabActve: true } }, 'unknown-key at tabActve: Did you mean `tabActive`?'],
  [{ constructor: 1 }, 'unknown-key at constructor: Declare it with `@utility`, or put a CSS'],
  [{ card: true }, 'unknown-key at card: Declare it with `@utility`, or put a plain CSS class'],
  [{ hover: true }, 'unknown-key at hover: It is a variant'],
  [{ md: { hvoer: { p: 1 } } }, 'unknown-variant at hvoer: Did you mean `hover`?'],
  [{ myVarant: { md: { p: 1 } } }, 'unknown-variant at myVarant: Did you mean `myVariant`?'],
  [{ group: { hovr: { p: 1 } } }, 'unknown-variant at hovr: Did you mean `hover`?'],
  [{ p: { md: 4 } }, 'unknown-variant at p: Give `p` a value'],
  [{ bg: 'bleu-500' }, 'unknown-value at value: Did you mean `blue-500`?'],
  [{ bg: 'bleu-500/20' }, 'unknown-value at value: Did you mean `blue-500/20`?'],
  [{ bg: { color: 'bleu-500', op: 20 } }, 'unknown-value at value: Did you mean `blue-500`?'],
  [{ bg: 'sky' }, 'unknown-value at value: Did you mean `sky-500`?'],
  [{ bg: 'brand' }, 'unknown-value at value: Declare `--color-brand` in `@theme`'],
  [{ color: 'centre' }, 'unknown-value at value: Declare `--color-centre`'],
  [{ rounded: 'lg' }, 'unknown-value at value: Declare `--radius-lg`'],
  [{ p: 1.3 }, 'unknown-value at value: Did you mean `1.25`?'],
  [{ tile: 'big' }, 'unknown-value at value: '],
  [{ display: 'flx' }, 'unknown-value at value: Did you mean `flex`?'],
  [{ textAlign: 'middle' }, 'unknown-value at value: Use a value such as `left`, `center`'],
  [{ prose: true }, "unknown-value at value: Add `@plugin '@tailwindcss/typography';`"],
  [{ color: 'center' }, 'misplaced-value at value: Write it under `textAlign`'],
  [{ color: 'fine' }, 'misplaced-value at value: Write it under `text`'],
  [{ textAlign: 'red-500' }, 'misplaced-value at value: Write it under `color`'],
  [{ borderColor: 2 }, 'misplaced-value at value: Write it under `border`'],
  [{ weight: 'mono' }, 'misplaced-value at value: Write it under `fontFamily`'],
  [{ display: 'absolute' }, 'misplaced-value at value: Write it under `position`'],
  [{ '@md': { myVariant: { p: 1 } } }, 'variant-as-name at myVariant: For the variant, put'],
  [{ hover: { group: true } }, 'unknown-class at value: Take `group` out of the variant'],
  [{ md: 'card' }, 'unknown-class at value: Declare `card` with `@utility`'],
  ['md:bg-bleu-500', 'unknown-class at value: Did you mean `bg-blue-500`?'],
  ['hovr:p-1', 'unknown-variant at value: Did you mean `hover`?'],
])('reports %j', async (sz, expected) => {
  const found = await findings(sz);
  expect(found.map((text) => text.slice(0, expected.length))).toEqual([expected]);
});

test('judges under a prefix', async () => {
  const css = `@import 'tailwindcss' prefix(tw);`;
  expect(await findings({ group: true, md: { p: 4 } }, css)).toEqual([]);
  expect(await findings({ md: { bg: 'bleu-500' } }, css)).toEqual([
    'unknown-value at value: Did you mean `blue-500`?',
  ]);
  expect(await findings('card tw:md:p-4 md:p-4', css)).toEqual([
    'unknown-class at value: Write `tw:md:p-4`.',
  ]);
});
