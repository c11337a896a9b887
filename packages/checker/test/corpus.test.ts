import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { __unstable__loadDesignSystem, compile } from '@tailwindcss/node';
import { describe, expect, test } from 'vitest';
import { launchBrowser } from '../../../scripts/testing/browser';
import { styleDifferences } from '../../../scripts/testing/computed-styles';
import { applyFixes, type CheckerOptions, type CheckFinding } from '../src';
import { createProject, jsx, STOCK } from './project';

const CORPUS = process.env.CSSZYX_CORPUS;
const THEME = readFileSync(new URL('../../core/test/language/theme.css', import.meta.url), 'utf8');
const CSS = `${STOCK}\n${THEME}`;

function readCorpus(): string[] {
  return readFileSync(join(CORPUS ?? '', 'class-strings.txt'), 'utf8')
    .trim()
    .split('\n');
}

function createJudge(options: CheckerOptions) {
  const { root, checker } = createProject({ 'app.css': CSS }, options);
  async function findingsIn(classes: string): Promise<CheckFinding[]> {
    const result = await checker.checkClasses(classes, root);
    if (result.kind === 'failed') throw new Error(result.diagnostic.message);
    return result.findings;
  }
  return { root, checker, findingsIn };
}

test('`canonical` takes the spelling that Tailwind prefers, in strings and in sz', async () => {
  const { fixed } = createProject({ 'app.css': STOCK }, { canonical: true, rootFontSize: 10 });
  const source = `${jsx('[display:flex] !p-[10px] data-[open]:m-1')} <p sz={{ w: '65px' }} />`;
  expect(await fixed(source)).toBe(`${jsx('flex p-4! data-open:m-1')} <p sz={{ w: 26 }} />`);
});

describe.skipIf(!CORPUS)('on the corpus', () => {
  test('the unknown classes are those that Tailwind rejects, markers aside', async () => {
    const { root, findingsIn } = createJudge({ lint: { enabled: false } });
    const tailwind = await __unstable__loadDesignSystem(CSS, { base: root });
    const classes = [...new Set(readCorpus().flatMap((line) => line.split(' ')))];
    const css = tailwind.candidatesToCss(classes);
    const rejected = classes.filter(
      (name, index) => !css[index] && !/^(group|peer)(\/.+)?$/.test(name),
    );
    const reported: string[] = [];
    // Apart, as a class that a neighbour's selector looks for is a marker too.
    for (const name of classes) if ((await findingsIn(name)).length > 0) reported.push(name);
    expect(rejected.length).toBeGreaterThan(100);
    expect(reported).toEqual(rejected);
  });

  test('no fix changes a computed style', async () => {
    const lines = readCorpus();
    // Real strings hardly ever conflict, but two of them together mostly do.
    const joined = lines.flatMap((line, at) => (at % 30 === 0 ? `${line} ${lines[at + 7]}` : []));
    const changes = new Set<string>();
    const codes = new Set<string>();
    let base = '';
    for (const canonical of [false, true]) {
      const { root, checker, findingsIn } = createJudge({
        canonical,
        validation: { enabled: false },
      });
      const { authority } = await checker.stylesOf(root);
      base = root;
      for (const before of [...lines, ...joined]) {
        const fixable = (await findingsIn(before)).filter(({ fix }) => fix);
        const fixes = fixable.flatMap(({ fix }) => fix ?? []);
        if (fixes.length > 0) changes.add(`${before}\n${applyFixes(before, fixes)}`);
        for (const { code, original, fix } of fixable) {
          codes.add(code);
          // Most variants never hold on a still page, so the utilities are also tried bare.
          const pair = [original, fix?.replacement ?? ''].map(
            (name) => authority.split(name).utility,
          );
          if (fix?.replacement) changes.add(pair.join('\n'));
        }
      }
    }
    expect(codes.size).toBe(4);

    const pairs = [...changes].map((pair) => pair.split('\n'));
    const compiler = await compile(CSS, { base, onDependency: () => undefined });
    const css = compiler.build(pairs.flat().flatMap((classes) => classes.split(' ')));
    const browser = await launchBrowser();
    try {
      const [before, after] = await Promise.all(
        [0, 1].map(async (side) => {
          const page = await browser.newPage();
          const elements = pairs.map((pair) => {
            const classes = pair[side]?.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
            return `<div hidden><p class="${classes}"></p></div>`;
          });
          // Nothing that a class names is fetched.
          await page.route('**/*', (route) => route.abort());
          await page.setContent(`<!doctype html><style>${css}</style>${elements.join('')}`);
          return page;
        }),
      );
      expect(before && after && (await styleDifferences(after, before, 'p'))).toEqual([]);
    } finally {
      await browser.close();
    }
  });
});
