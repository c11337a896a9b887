import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createCanonicalizer } from '../src/canonical';
import { findInstallation } from '../src/installation';

const THEME = `@theme { --color-brand: #123456; --text-fine: 9px; --text-1: 7px; --color-2: #abcdef; }
@utility tile { display: grid; gap: 1px; }`;

const CLASSES = `flex p-4 [display:flex] [display:grid] w-[16px] -mt-[4px] mt-[-8px] w-[100%] z-[10]
  bg-[#123456] bg-[#123456]/50 bg-brand/[0.5] [color:#abcdef] text-[7px] text-[9px]/[1.25] text-sm/[1.25]
  from-[#123456] shadow-[#123456] duration-[300ms] [transition-duration:300ms] bg-gradient-to-r start-1
  order-none break-words flex-grow !p-[16px] p-[var(--x)] rounded-[0.5rem] w-2/4 aspect-[1/1] -m-0
  hover:[display:flex] [&:focus]:w-[16px] md:[&>*]:data-[open]:!flex before:content-['a:b'] nope hovr:flex`;

test.each(['', 'tw'])(
  'spells as Tailwind does with its whole table, under prefix "%s"',
  async (prefix) => {
    const { folder, loadSystem } = await findInstallation(import.meta.dirname);
    // Without the stock palette, the whole table takes a second.
    const css = `${readFileSync(join(folder, 'theme.css'), 'utf8')}
    @theme ${prefix && `prefix(${prefix})`} { --color-*: initial; }
    ${THEME}`;
    const [whole, ours] = [await loadSystem(css), createCanonicalizer(await loadSystem(css))];
    const classes = CLASSES.split(/\s+/).map((name) => (prefix ? `${prefix}:${name}` : name));
    const expected = classes.map((name) => whole.canonicalizeCandidates([name], { rem: 16 })[0]);
    expect(classes.map((name) => ours(name, 16))).toEqual(expected);
    expect(expected.filter((name, index) => name !== classes[index]).length).toBeGreaterThan(20);
  },
);
