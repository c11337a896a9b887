import { Failure } from '../failure';
import { exportedValue, mentions } from './config-object';
import { editConfig } from './edit-config';
import { addImport } from './imports';

const NAME = 'withCsszyx';

/** Passes what a config file exports through `withCsszyx` of `module`. It only ever inserts. */
export function wrapExport(path: string, text: string, module: string): string {
  return editConfig(path, text, (output, program) => {
    const uses = mentions(program, NAME);
    // A shorthand import or pattern names it twice by itself.
    if (uses > 2) return;
    if (uses > 0) throw new Failure(`It names \`${NAME}\`, but may not call it.`);
    const value = exportedValue(program);
    // Made an expression, it would no longer declare its name.
    const isNamedFunction = value?.type === 'FunctionDeclaration' && value.id;
    if (!value || isNamedFunction || value.type === 'SequenceExpression') {
      throw new Failure('It does not export its config as one expression.');
    }
    addImport(output, program, { module, binding: `{ ${NAME} }` });
    output.appendLeft(value.start, `${NAME}(`).appendRight(value.end, ')');
  });
}
