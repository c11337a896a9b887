import type { Node } from 'oxc-parser';
import { Failure } from '../../failure';
import type { Bundler } from '../bundler';
import { decisiveProperty, findConfigObject } from '../config-object';
import { editConfig } from '../edit-config';
import { prepend } from '../prepend';

const MODULES = ['csszyx/postcss', '@csszyx/unplugin/postcss'] as const;

export const postcss: Bundler = {
  name: 'PostCSS',
  config: 'postcss.config',
  package: 'postcss',
  plugin: {
    modules: MODULES,
    instructions: `export default { plugins: { 'csszyx/postcss': {}, '@tailwindcss/postcss': {} } };`,
    edit: addByName,
  },
};

/** Puts our name first in `plugins`, be that an array or an object. */
function addByName(path: string, text: string): string {
  return editConfig(path, text, (output, program) => {
    const list = decisiveProperty(findConfigObject(program), 'plugins')?.value;
    if (list?.type !== 'ArrayExpression' && list?.type !== 'ObjectExpression') {
      throw new Failure('Its `plugins` is not a plain array or object.');
    }
    const items = list.type === 'ArrayExpression' ? list.elements : list.properties;
    const isOurs = (item: Node | null): boolean =>
      MODULES.some((name) => item && text.slice(item.start, item.end).includes(name));
    if (items.some(isOurs)) return;

    const quote = /['"]/.exec(text.slice(list.start, list.end))?.[0] ?? "'";
    const item = quote + MODULES[0] + quote + (list.type === 'ObjectExpression' ? ': {}' : '');
    prepend(output, list, item);
  });
}
