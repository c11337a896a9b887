import { deflateSync, strToU8 } from 'fflate';
import { printRow, type Row } from './encode';

/** Saves about 200 bytes, in five seconds. */
const ATTEMPTS = 50_000;

/** Node's own deflate varies with its version and the processor, and the table must not. */
function sizeOf(rows: readonly Row[]): number {
  return deflateSync(strToU8(rows.map(printRow).join(';')), { level: 9, mem: 2 }).length;
}

/** Order means nothing in the table, so this keeps each seeded move that compresses no worse. */
export function arrange(given: readonly Row[]): readonly Row[] {
  let seed = 1;
  const below = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit;

  function moveOne<Item>(list: readonly Item[]): Item[] {
    const moved = [...list];
    moved.splice(below(list.length), 0, ...moved.splice(below(list.length), 1));
    return moved;
  }

  function vary(rows: readonly Row[]): readonly Row[] {
    const field = (['roots', 'values', undefined] as const)[below(3)];
    if (!field) return moveOne(rows);
    const index = below(rows.length);
    const row = rows[index];
    if (!row || row[field].length < 2) return rows;
    return rows.with(index, { ...row, [field]: moveOne(row[field]) });
  }

  let best: readonly Row[] = given.toSorted((a, b) => (printRow(a) < printRow(b) ? -1 : 1));
  let bestSize = sizeOf(best);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const rows = vary(best);
    const size = rows === best ? bestSize : sizeOf(rows);
    if (size <= bestSize) [best, bestSize] = [rows, size];
  }
  return best;
}
