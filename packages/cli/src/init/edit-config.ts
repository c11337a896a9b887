import MagicString from 'magic-string';
import type { Program } from 'oxc-parser';
import { Failure } from '../failure';
import { parseScript } from '../files/parse-script';

/** The text after `edit`. It throws a `Failure` unless it parses both before and after. */
export function editConfig(
  path: string,
  text: string,
  edit: (output: MagicString, program: Program) => void,
): string {
  const program = parseScript(path, text);
  if (!program) throw new Failure('It does not parse.');
  const output = new MagicString(text);
  edit(output, program);
  const edited = output.toString();
  if (edited !== text && !parseScript(path, edited)) throw new Failure('The edit would not parse.');
  return edited;
}
