import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { migrateHtml, migrateSource, reverseHtml, reverseSource } from '../../src';
import type { MigrateOptions } from '../../src/api';
import { project, system, UTILS } from '../scripts/project';
import { looksIn } from '../scripts/real-code';
import { combinations, lookOf, renderer } from '../scripts/render';

const corpus = process.env.CSSZYX_CORPUS ?? '';
const objectUi = process.env.CSSZYX_OBJECT_UI ?? '';

const OPTIONS: MigrateOptions = { ...project(), hasPackage: () => true };

function corpusStrings(): string[] {
  return readFileSync(join(corpus, 'class-strings.txt'), 'utf8').trim().split('\n');
}

function thereAndBack(source: string, filename: string, options = OPTIONS): string {
  const { code, skipped } = reverseSource(
    migrateSource(source, filename, options).code,
    filename,
    options,
  );
  expect(skipped, code).toEqual([]);
  expect(code).not.toMatch(/csszyx|\bsz=|\b_?sz[A-Z]?\w*\(/);
  return code;
}

const HEAD = `import { cva } from 'class-variance-authority';
import clsx from 'clsx';
import { tv } from 'tailwind-variants';
import { cn } from './utils';
const plain = cva('m-1', { variants: { a: { true: 'p-1', false: 'p-2' } } });
const rival = cva('p-3', { variants: { a: { true: 'p-1' } }, defaultVariants: { a: true } });
const merged = tv({ base: 'p-3', variants: { a: { true: 'p-1' } } });
const shared = cva(['m-1', 'js-hook'], { variants: { a: { true: 'p-1' } } });
export { shared };`;

const FORMS = [
  '"p-1 js-hook text-sm text-black"',
  "{a ? 'p-1' : 'p-2'}",
  "{a ? 'p-1' : undefined}",
  "{`p-1 ${a ? 'm-1' : ''} row-${b} flex`}",
  "{'flex ' + (className ?? '')}",
  "{clsx('p-8', a && 'p-2', { 'm-1': b }, className)}",
  "{cn('p-8', a && 'p-2', ['m-1', b ? 'flex' : 'block'])}",
  "{cn('p-1 js-hook', { 'm-1': a }, className)}",
  "{cn(\n  'p-1',\n  // focus\n  'focus:p-2',\n)}",
  "{['p-1', a && 'm-1'].filter(Boolean).join(' ')}",
  '{plain({ a })}',
  '{cn(rival({ a }), className)}',
  '{merged({ a })}',
  '{shared({ a, className })}',
];

const PROPS = combinations({
  a: [true, false, undefined],
  b: [true, false],
  className: [undefined, 'p-9'],
});

test.each([false, true])(
  'every form comes back with its look (replaceMerge: %s)',
  (replaceMerge) => {
    const elements = FORMS.flatMap((form) => [
      `<a className=${form} />`,
      `<Box className=${form} />`,
    ]);
    const source = `${HEAD}\nexport default ({ a, b, className }) => [\n${elements.join(',\n')}];`;
    const code = thereAndBack(source, 'case.tsx', { ...OPTIONS, replaceMerge, injectTodos: true });
    const [before, after] = [renderer(source), renderer(code)];
    for (const props of PROPS) expect(after(props), code).toEqual(before(props));
    expect(code.match(/focus\b(?!:)/g)).toHaveLength(2);
  },
);

test.runIf(corpus)('the corpus comes back from JSX with the same CSS on each element', () => {
  const strings = corpusStrings();
  for (let start = 0; start < strings.length; start += 100) {
    const elements = strings
      .slice(start, start + 100)
      .map((text, index) => `<${index % 2 ? 'Box' : 'a'} className={${JSON.stringify(text)}} />`);
    const source = `export default [\n${elements.join(',\n')}];`;
    const code = thereAndBack(source, 'corpus.tsx');
    expect(looksIn(code, system).elements).toEqual(looksIn(source, system).elements);
  }
});

test.runIf(corpus)('the corpus converts in HTML, and comes back with the same CSS', () => {
  const page = corpusStrings()
    .map((text) => `<p class="${text.replaceAll('"', '&quot;')}"></p>`)
    .join('\n');
  const looks = (html: string): string[][] =>
    Array.from(html.matchAll(/<p class=(["'])(.*)\1>/g), ([, , classes = '']) => {
      const names = classes.replaceAll('&quot;', '"').split(/ +/);
      return [...new Set(names.map((name) => lookOf(name)))].sort();
    });
  const { code, attributes, classes } = migrateHtml(page, 'corpus.html', OPTIONS);
  console.info({ attributes, classes });
  expect(attributes.converted / attributes.found).toBeGreaterThanOrEqual(0.95);
  expect(classes.converted / classes.found).toBeGreaterThanOrEqual(0.98);
  expect(migrateHtml(code, 'corpus.html', OPTIONS).code).toBe(code);
  const back = reverseHtml(code, 'corpus.html', OPTIONS);
  expect(back.skipped).toEqual([]);
  expect(looks(back.code)).toEqual(looks(page));
});

test.runIf(objectUi)('@object-ui/components comes back with the same CSS on each element', () => {
  const utils = { filename: 'utils.ts', source: UTILS };
  const options = {
    ...OPTIONS,
    loadModule: (from: string) => (from.endsWith('lib/utils') ? utils : undefined),
  };
  const folder = join(objectUi, 'src');
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!/\.tsx?$/.test(name)) continue;
    const source = readFileSync(join(folder, name), 'utf8');
    const code = thereAndBack(source, name, options);
    expect(looksIn(code, system).elements, name).toEqual(looksIn(source, system).elements);
  }
});
