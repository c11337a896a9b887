import { createChecker, type Checker } from '@csszyx/checker';
import { _szMerge } from '@csszyx/runtime';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Check } from './check';
import { checkCsszyx, commands, FLAGS } from './checks/commands';
import { eslintConfig, json } from './checks/configs';
import { brokenReferences } from './checks/references';
import { results } from './checks/results';
import { rewrite, steps } from './checks/steps';
import { classes, diagnostic, stylesheet } from './checks/styles';
import { typeErrorsOf } from './checks/types';
import { parsePage, readPages, spansIn, type Block } from './pages';
import { createProject } from './project';
import { isScript, stepsOf } from './scripts';
import { WRONG_EXAMPLES } from './wrong-examples';

const PAGES = readPages();
const BLOCKS = PAGES.flatMap(({ blocks }) => blocks);
const RUN = BLOCKS.filter(({ notRun }) => !notRun);
const WRONG = WRONG_EXAMPLES.map(([check, language, text, error]) => {
  const [block] = parsePage('wrong.md', `~~~${language}\n${text}\n~~~`).blocks;
  return { check, text, block, error };
});

let typeErrors: (block: Block) => string[];
beforeAll(() => {
  typeErrors = typeErrorsOf([...RUN, ...WRONG.map(({ block }) => block)].filter(isScript));
});

const types: Check = {
  appliesTo: isScript,
  run: (block) => expect(typeErrors(block).join('\n')).toBe(''),
};

const CHECKS: Record<string, Check> = {
  steps,
  results,
  types,
  classes,
  stylesheet,
  diagnostic,
  json,
  eslintConfig,
  commands,
};

describe.each(Object.entries(CHECKS))('%s', (name, check) => {
  test.each(RUN.filter(check.appliesTo))('$place', (block) => check.run(block));

  test.each(WRONG.filter((wrong) => wrong.check === name))('refuses $text', async (wrong) => {
    expect(check.appliesTo(wrong.block)).toBe(true);
    await expect(async () => check.run(wrong.block)).rejects.toThrow(wrong.error);
  });
});

test('each check has a wrong example to refuse', () => {
  expect(new Set(WRONG.map(({ check }) => check))).toEqual(new Set(Object.keys(CHECKS)));
});

test('each block is checked, or has `<!-- not run: why -->` above it', () => {
  const isChecked = (block: Block): boolean =>
    Object.values(CHECKS).some((check) => check.appliesTo(block));
  expect(RUN.filter((block) => !isChecked(block)).map(({ place }) => place)).toEqual([]);
});

test('no block states an output in words that the checks do not read', () => {
  const unread = /(\/\/|<!--) *(becomes|gives|compiles to|after|→|=>|…)/i;
  const blocks = RUN.filter((block) => unread.test(stepsOf(block).input));
  expect(blocks.map(({ place }) => place)).toEqual([]);
});

test('only these blocks are not run', () => {
  const marked = BLOCKS.filter(({ notRun }) => notRun);
  expect(marked.map(({ place, notRun }) => `${place.split(':')[0]}: ${notRun}`)).toEqual([
    'docs/check.md: the file that it reports on is not shown',
    'docs/html-build.md: it is a template, which Eleventy renders first',
    'docs/plain-html.md: it needs a browser',
    'docs/plain-html.md: it needs a browser',
  ]);
});

describe('references', () => {
  test.each(PAGES)('of $path exist', (page) => {
    expect(brokenReferences(page, PAGES)).toEqual([]);
    for (const span of page.spans) {
      const words = /^(?:npx )?csszyx ([\w-][^:]*)$/.exec(span)?.[1].split(' ');
      if (words) checkCsszyx(words);
    }
  });

  test('that do not exist are found', () => {
    const text = '[a](gone.md) [b](vite.md#gone) [c](vite.md#options) `csszyx/gone` `docs/gone`';
    expect(brokenReferences(parsePage('docs/wrong.md', text), PAGES)).toEqual([
      'gone.md',
      'vite.md#gone',
      'docs/gone',
      'csszyx/gone',
    ]);
  });

  test('in the README reach every page of docs/', () => {
    const { links } = PAGES.find(({ path }) => path === 'README.md');
    const docs = PAGES.map(({ path }) => path).filter((path) => path.startsWith('docs/'));
    expect(docs.filter((path) => !links.includes(path))).toEqual([]);
  });
});

/** The rows of a page's tables whose header starts with these cells. */
function rowsOf(path: string, ...header: string[]): string[][] {
  const rows = PAGES.find((page) => page.path === path)
    .tables.filter(([first]) => header.every((cell, at) => first[at] === cell))
    .flatMap((table) => table.slice(1));
  expect(rows).not.toEqual([]);
  return rows;
}

describe('tables', () => {
  test.each([
    ['migrate', 'docs/migrate.md'],
    ['check', 'docs/check.md'],
    ['build', 'docs/html-build.md'],
  ])('list the flags of %s, and no others', (command, path) => {
    const listed = rowsOf(path, 'Flag').flatMap(([cell]) => cell.match(/--[\w-]+/g));
    expect(new Set(listed)).toEqual(new Set(FLAGS.get(command)));
  });

  test('show what merging gives', () => {
    for (const row of rowsOf('docs/merging.md', 'Earlier', 'Later', 'Result')) {
      const [earlier, later, result] = row.map((cell) => spansIn(cell)[0]);
      expect(_szMerge(earlier, later)).toBe(result ?? `${earlier} ${later}`);
    }
  });

  test('show examples that give each finding', async () => {
    const project = createProject();
    const byOption = new Map<string | undefined, Checker>();
    for (const [codes, examples, , given] of rowsOf('docs/findings.md', 'Code', 'Example')) {
      const [name, setting = 'true'] = spansIn(given)[0]?.split(': ') ?? [];
      const options = name ? { [name]: JSON.parse(setting) } : {};
      const checker = byOption.get(name) ?? createChecker({ cwd: project, ...options });
      byOption.set(name, checker);
      for (const example of spansIn(examples)) {
        const attribute = example.startsWith('{') ? 'sz' : 'className';
        const value = /^[{`]/.test(example) ? `{${example}}` : `"${example}"`;
        const source = `<p ${attribute}=${value} />`;
        const result = await checker.check({ filename: `${project}/src/a.tsx`, source });
        const found = result.findings.filter(({ code }) => spansIn(codes).includes(code));
        expect(found, example).not.toEqual([]);
      }
    }
  });

  test.each([
    { header: ['Before', 'After'], args: ['migrate'] },
    { header: ['From', 'To'], args: ['migrate', '--reverse'] },
  ])('show what $args writes for an attribute', async ({ header, args }) => {
    const rows = rowsOf('docs/migrate-rewrites.md', ...header).map((row) =>
      row.map((cell) => spansIn(cell)[0]),
    );
    const elements = (column: number): string =>
      rows.map((row) => `<p ${row[column]} />,`).join('\n');
    const source = `import clsx from 'clsx';
import { _sz, szcn } from 'csszyx';
import { cn } from './utils';
export const rows = ({ on, n, className }: { on: boolean; n: number; className: string }) => [
${elements(0)}
];`;
    const written = await rewrite(source, 'src/rows.tsx', args);
    expect(written.match(/^<p .*/gm).join('\n')).toBe(elements(1));
  });
});
