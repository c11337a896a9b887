// The browser script on a page of 10,000 elements, against a loop that has their classes ready.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { launchBrowser } from '../testing/browser';
import { classes, nestedObject } from './components/flavours';
import { seededRandom } from './components/random';
import { randomStyle, RECIPES, type Role } from './components/styles';
import { formatCount, formatRatio, printTable } from './lib/table';

const ELEMENTS = 10_000;
const ROUNDS = 9;

const SCRIPT = readFileSync(
  createRequire(import.meta.url).resolve('csszyx/dist/browser.iife.js'),
  'utf8',
);
const BARE_LOOP = `document.querySelectorAll('[sz]').forEach((element, index) => {
  element.getAttribute('sz');
  element.removeAttribute('sz');
  element.classList.add(...ready[index]);
});`;

type Styled = readonly [sz: string, classes: string];

/** Each style is used once, and the other elements repeat one at random. */
function elementsWith(distinct: number): Styled[] {
  const random = seededRandom(1);
  const styles = new Map<string, string>();
  while (styles.size < distinct) {
    const style = randomStyle(random.pick(Object.keys(RECIPES) as Role[]), random);
    styles.set(nestedObject(style, 'sz'), classes(style).slice(1, -1));
  }
  const all = [...styles];
  return Array.from({ length: ELEMENTS }, (_, index) => all[index] ?? random.pick(all));
}

const browser = await launchBrowser();

/** The CPU time of the page's thread, in a new process, so that the code is parsed and runs cold. */
async function millisecondsOf(code: string, elements: readonly Styled[]): Promise<number> {
  const page = await browser.newPage();
  const wanted = elements.map(([, names]) => names);
  // Hidden, so that no layout is counted.
  await page.setContent(`<main hidden>${elements.map(([sz]) => `<p sz="${sz}"></p>`).join('')}`);
  await page.evaluate(`void (ready = ${JSON.stringify(wanted.map((names) => names.split(' ')))})`);
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const now = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN) * 1000;
  };
  const start = await now();
  await session.send('Runtime.evaluate', { expression: code });
  const time = (await now()) - start;
  const given = await page.evaluate(
    `[...document.querySelectorAll('p')].map((p) => p.className)+''`,
  );
  if (given !== wanted.join()) throw new Error('The elements did not get their classes.');
  await page.close();
  return time;
}

const rows: string[][] = [];
for (const distinct of [100, 500, 2000, ELEMENTS]) {
  const elements = elementsWith(distinct);
  let [bare, ours] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    bare = Math.min(bare, await millisecondsOf(BARE_LOOP, elements));
    ours = Math.min(ours, await millisecondsOf(SCRIPT, elements));
  }
  const times = [bare, ours].map((time) => `${time.toFixed(1)} ms`);
  rows.push([formatCount(distinct), ...times, formatRatio(ours, bare)]);
}
console.log(`Chromium ${browser.version()}, ${formatCount(ELEMENTS)} elements\n`);
await browser.close();
printTable(['Distinct attributes', 'Bare loop', 'Script', '÷ bare loop'], rows);
