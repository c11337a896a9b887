import { forEachLonghand } from '../../../packages/core/src/merge/longhands';
import type { Purposes } from './probe';

/**
 * Properties that keep their names though no other row refers to them, so that `[display:grid]` and
 * a project's own utilities conflict with the stock classes. Each costs about six bytes.
 */
const NAMED = /./;

function longhandsOf(entry: string): string[] {
  const longhands: string[] = [];
  forEachLonghand(entry.replace('/', ''), (longhand) => longhands.push(longhand));
  return longhands;
}

function count(items: readonly string[]): (item: string) => number {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return (item) => counts.get(item) ?? 0;
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Writes the rows that `rules.ts` reads, in an order that compresses well. */
export function encode(purposes: Purposes): string[] {
  const entries = [...purposes.keys()].flatMap((purpose) => purpose.split(' '));
  const mentions = count(
    entries.flatMap((entry) => [...longhandsOf(entry), ...(entry.match(/^.+(?=\.)/) ?? [])]),
  );
  const uses = count(
    [...purposes.values()].flatMap((roots) => [...roots.values()].flatMap((values) => [...values])),
  );
  const sharedParts = [...new Set(entries)].filter(
    (entry) => entry.includes('.') && mentions(entry) > 1,
  );

  function nameOf(entry: string, isAlone: boolean, root: string): string {
    const isPrivate = isAlone && longhandsOf(entry).every((longhand) => mentions(longhand) === 1);
    if (entry.includes('.')) {
      const property = entry.replace(/\..*/, '.');
      const siblings = sharedParts.filter((part) => part.startsWith(property));
      if (isPrivate) return property;
      if (!siblings.includes(entry)) throw new Error(`No class sets ${entry} alone.`);
      return property + String.fromCharCode(97 + siblings.indexOf(entry));
    }
    if (!isPrivate) return entry;
    return entry === root || (/^[a-z]/.test(entry) && NAMED.test(entry)) ? entry : '';
  }

  const rows = [...purposes].map(([purpose, valuesByRoot]) => {
    const names = purpose.split(' ');
    const [root = ''] = valuesByRoot.keys();
    const properties = names.map((entry) => nameOf(entry, names.length === 1, root));
    const [first = '', ...others] = properties;
    const groups = [...valuesByRoot].map(([groupRoot, values]) => {
      const sorted = [...values]
        .map((value) => (value === `$${first}` ? '$' : value))
        .sort((a, b) => uses(b) - uses(a) || compareText(a, b));
      return [groupRoot, ...sorted].join(' ');
    });
    const head = [root.length > 2 ? first.replace(root, '&') : first, ...others].join(' ');
    return { key: groups[0]?.trimStart() ?? '', text: [head, ...groups].join(',') };
  });
  return rows.sort((a, b) => compareText(a.key, b.key)).map(({ text }) => text);
}
