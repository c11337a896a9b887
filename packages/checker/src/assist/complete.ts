import type { SourceFile } from '@csszyx/core';
import type { Checker } from '../checker';
import { completeSpot, spotAt, withLetter, type Cursor } from './complete-spot';
import type { Completions } from './results';
import type { Spot } from './spots';
import { readClassesNear, stylesFor } from './subject';

/** What may be written at `offset`, if that is in a class string or in sz. The code need not be valid. */
export async function complete(
  checker: Checker,
  file: SourceFile,
  offset: number,
): Promise<Completions | undefined> {
  if (!checker.settingsOf(file.filename).editor.autocomplete) return undefined;
  const cursor = { file, offset };
  const spot = spotAt(cursor) ?? classAt(cursor, checker);
  const styles = spot && (await stylesFor(checker, file));
  return spot && styles && completeSpot(spot, cursor, styles);
}

/** A class that only the checker's reading finds, such as one in a variable. */
function classAt(cursor: Cursor, checker: Checker): Spot | undefined {
  const { offset } = cursor;
  const token = readClassesNear(withLetter(cursor), offset, checker).find(
    ({ span }) => span.start <= offset && offset < span.end,
  );
  return token && { kind: 'classes', quote: '', ...token.span };
}
