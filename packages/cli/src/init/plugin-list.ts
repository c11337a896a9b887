import type MagicString from 'magic-string';
import type { ObjectExpression, Program } from 'oxc-parser';
import { Failure } from '../failure';
import { decisiveProperty, findConfigObject, mentions } from './config-object';
import { editConfig } from './edit-config';
import { addImport, importedName } from './imports';
import { prepend } from './prepend';

const NAME = 'csszyx';

export interface ListShape {
  /** @default the object that the file exports */
  readonly findConfig?: (program: Program) => ObjectExpression;
  /** Set where a list of plugins cannot hold another list. */
  readonly isFlat?: boolean;
  /** The key of the object that has the list, if that is not the config itself. */
  readonly within?: string;
}

/** Imports the first of `modules` and calls it in the config's `plugins`. It only ever inserts. */
export function addToPluginList(
  path: string,
  text: string,
  modules: readonly [string, ...string[]],
  { findConfig = findConfigObject, isFlat = false, within }: ListShape = {},
): string {
  return editConfig(path, text, (output, program) => {
    const imported = importedName(program, modules);
    if (imported && mentions(program, imported) > 1) return;
    if (!imported && mentions(program, NAME) > 0) {
      throw new Failure(`It has another use for the name \`${NAME}\`.`);
    }
    const object = findConfig(program);
    if (!imported) addImport(output, program, { module: modules[0], binding: NAME });
    const call = `${imported ?? NAME}()`;
    const inner = within === undefined ? undefined : decisiveProperty(object, within);
    if (within && !inner) {
      const item = `${within}: { plugins: [${call}] }`;
      prepend(output, object, item);
    } else if (inner && inner.value.type !== 'ObjectExpression') {
      throw new Failure(`Its \`${within}\` is not a plain object.`);
    } else {
      const owner = inner?.value.type === 'ObjectExpression' ? inner.value : object;
      addPlugin(output, owner, { call, isFlat });
    }
  });
}

function addPlugin(
  output: MagicString,
  object: ObjectExpression,
  { call, isFlat }: { call: string; isFlat: boolean },
): void {
  const decisive = decisiveProperty(object, 'plugins');
  if (!decisive) return prepend(output, object, `plugins: [${call}]`);
  const { value, shorthand } = decisive;
  if (value.type === 'ArrayExpression') return prepend(output, value, call);
  if (isFlat || value.type === 'SequenceExpression')
    throw new Failure('Its `plugins` is not a list.');
  // Plugin lists may nest.
  output
    .appendLeft(value.start, `${shorthand ? 'plugins: ' : ''}[${call}, `)
    .appendRight(value.end, ']');
}
