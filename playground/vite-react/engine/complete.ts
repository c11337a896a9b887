import { completeSpot, spotAt } from '@csszyx/checker/assist/complete-spot';
import type { Completions } from './api';
import { fileOf } from './file';
import { stockAuthority } from './tailwind';

/** The completions that the editor plugins give. */
export async function complete(text: string, offset: number): Promise<Completions | undefined> {
  const file = fileOf(text);
  const cursor = { file, offset: offset + file.shift };
  const spot = spotAt(cursor);
  const styles = { authority: await stockAuthority, plainClasses: new Map() };
  const found = spot && completeSpot(spot, cursor, styles);
  return found && { ...found, start: found.start - file.shift, end: found.end - file.shift };
}
