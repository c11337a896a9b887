import MagicString from 'magic-string';
import { Failure } from '../failure';
import { parseScript } from '../files/parse-script';
import { exportedValue, mentions } from './config-object';
import { addImport } from './plugin-list';

const NAME = 'withCsszyx';

/** Passes what a config file exports through `withCsszyx` of `module`. It only ever inserts. */
export function wrapExport(path: string, text: string, module: string): string {
  const program = parseScript(path, text);
  if (!program) throw new Failure('It does not parse.');
  const uses = mentions(program, NAME);
  // A shorthand import or pattern names it twice by itself.
  if (uses > 2) return text;
  if (uses > 0) throw new Failure(`It names \`${NAME}\`, but may not call it.`);
  const value = exportedValue(program);
  // Made an expression, it would no longer declare its name.
  const isNamedFunction = value?.type === 'FunctionDeclaration' && value.id;
  if (!value || isNamedFunction || value.type === 'SequenceExpression') {
    throw new Failure('It does not export its config as one expression.');
  }
  const output = new MagicString(text);
  addImport(output, program, module, `{ ${NAME} }`);
  const edited = output.appendLeft(value.start, `${NAME}(`).appendRight(value.end, ')').toString();
  if (!parseScript(path, edited)) throw new Failure('The edit would not parse.');
  return edited;
}
