import MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import { Failure } from '../../failure';
import { parseScript } from '../../files/parse-script';
import type { Bundler } from '../bundler';
import { findConfigObject, isNamed } from '../config-object';
import { prepend } from '../plugin-list';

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
  const program = parseScript(path, text);
  if (!program) throw new Failure('It does not parse.');
  const row = findConfigObject(program).properties.findLast(
    (property) => property.type === 'SpreadElement' || hasName(property.key, 'plugins'),
  );
  const list = row?.type === 'Property' ? row.value : undefined;
  if (list?.type !== 'ArrayExpression' && list?.type !== 'ObjectExpression') {
    throw new Failure('Its `plugins` is not a plain array or object.');
  }
  const items = list.type === 'ArrayExpression' ? list.elements : list.properties;
  const isOurs = (item: Node | null): boolean =>
    MODULES.some((name) => item && text.slice(item.start, item.end).includes(name));
  if (items.some(isOurs)) return text;

  const quote = /['"]/.exec(text.slice(list.start, list.end))?.[0] ?? "'";
  const item = quote + MODULES[0] + quote + (list.type === 'ObjectExpression' ? ': {}' : '');
  const output = new MagicString(text);
  prepend(output, { list, first: items[0] ?? undefined }, item);
  return output.toString();
}

function hasName(key: Node, name: string): boolean {
  return isNamed(key, name) || (key.type === 'Literal' && key.value === name);
}
