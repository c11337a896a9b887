// oxc is native code. Babel, the compiler's other front end, gives the same tree.
import { parseWithBabel } from '@csszyx/compiler/parse/babel';

export const rawTransferSupported = (): boolean => false;

export function parseSync(filename: string, source: string): object {
  const parsed = parseWithBabel({ filename, source });
  if (parsed.kind === 'program') return { program: parsed.program, errors: [] };
  // The shortcut waits for an error in oxc's own words, so here the compiler reads the tree.
  return { errors: [{ message: parsed.finding.message, labels: [parsed.span] }] };
}
