import MagicString from 'magic-string';
import type { Node, ObjectExpression, Program } from 'oxc-parser';
import { Failure } from '../failure';
import { parseScript } from '../files/parse-script';
import { indentAt, lineEndOf } from '../files/text-file';
import { findConfigObject, isNamed, mentions } from './config-object';

type Property = Exclude<ObjectExpression['properties'][number], { type: 'SpreadElement' }>;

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
  const program = parseScript(path, text);
  if (!program) throw new Failure('It does not parse.');
  const imported = importedName(program, modules);
  if (imported && mentions(program, imported) > 1) return text;
  if (!imported && mentions(program, NAME) > 0) {
    throw new Failure(`It has another use for the name \`${NAME}\`.`);
  }
  const output = new MagicString(text);
  const object = findConfig(program);
  if (!imported) addImport(output, program, modules[0]);
  const call = `${imported ?? NAME}()`;
  const inner = within === undefined ? undefined : decisiveProperty(object, within);
  if (within && !inner) {
    const item = `${within}: { plugins: [${call}] }`;
    prepend(output, { list: object, first: object.properties[0] }, item);
  } else if (inner && inner.value.type !== 'ObjectExpression') {
    throw new Failure(`Its \`${within}\` is not a plain object.`);
  } else {
    const owner = inner?.value.type === 'ObjectExpression' ? inner.value : object;
    addPlugin(output, owner, { call, isFlat });
  }
  const edited = output.toString();
  if (!parseScript(path, edited)) throw new Failure('The edit would not parse.');
  return edited;
}

interface Import {
  readonly statement: Node;
  readonly source: Node & { value: unknown };
  readonly name: string | undefined;
}

/** `import a from 'a'` and `const a = require('a')`. */
function importsOf({ body }: Program): Import[] {
  return body.flatMap((statement): Import[] => {
    if (statement.type === 'ImportDeclaration') {
      const name = statement.specifiers.find(({ type }) => type === 'ImportDefaultSpecifier')?.local
        .name;
      return [{ statement, source: statement.source, name }];
    }
    if (statement.type !== 'VariableDeclaration') return [];
    return statement.declarations.flatMap(({ id, init }) => {
      const source =
        init?.type === 'CallExpression' && isNamed(init.callee, 'require') && init.arguments[0];
      if (!source || source.type !== 'Literal') return [];
      return { statement, source, name: id.type === 'Identifier' ? id.name : undefined };
    });
  });
}

function importedName(program: Program, modules: readonly unknown[]): string | undefined {
  return importsOf(program).find(({ source, name }) => name && modules.includes(source.value))
    ?.name;
}

export function addImport(
  output: MagicString,
  program: Program,
  module: string,
  binding = NAME,
): void {
  const text = output.original;
  const lineEnd = lineEndOf(text);
  const isModule = program.body.some(({ type }) => /^(Import|Export\w+)Declaration$/.test(type));
  const imports = importsOf(program);
  const model = isModule
    ? imports.findLast(({ statement }) => statement.type === 'ImportDeclaration')
    : undefined;
  const sample = model ?? imports[0];
  const quote = (sample && text[sample.source.start]) ?? "'";
  const end = !sample || text[sample.statement.end - 1] === ';' ? ';' : '';
  const source = quote + module + quote;
  const line = isModule
    ? `import ${binding} from ${source}${end}`
    : `const ${binding} = require(${source})${end}`;

  const rest = model && /^[ \t]*(\/\/.*)?(?=[\r\n])/.exec(text.slice(model.statement.end));
  if (rest) return void output.appendLeft(model.statement.end + rest[0].length, lineEnd + line);
  const first = program.body.find(
    (statement) => !('directive' in statement && statement.directive),
  );
  // A JSDoc comment belongs to the statement below it.
  const head = text.slice(0, first?.start);
  const start = /\/\*\*(?:(?!\*\/)[^])*\*\/[ \t]*\r?\n?$/.exec(head)?.index ?? head.length;
  output.appendLeft(start, line + lineEnd);
}

/** The property that gives a key its value, if the object has one. */
function decisiveProperty({ properties }: ObjectExpression, key: string): Property | undefined {
  const decisive = properties.findLast(
    (property) =>
      property.type === 'SpreadElement' ||
      property.computed ||
      isNamed(property.key, key) ||
      (property.key.type === 'Literal' && property.key.value === key),
  );
  if (!decisive) return undefined;
  if (
    decisive.type === 'SpreadElement' ||
    decisive.computed ||
    decisive.kind !== 'init' ||
    decisive.method
  ) {
    throw new Failure(`Its \`${key}\` may come from elsewhere.`);
  }
  return decisive;
}

function addPlugin(
  output: MagicString,
  object: ObjectExpression,
  { call, isFlat }: { call: string; isFlat: boolean },
): void {
  const decisive = decisiveProperty(object, 'plugins');
  if (!decisive)
    return prepend(output, { list: object, first: object.properties[0] }, `plugins: [${call}]`);
  const { value, shorthand } = decisive;
  if (value.type === 'ArrayExpression') {
    return prepend(output, { list: value, first: value.elements[0] ?? undefined }, call);
  }
  if (isFlat || value.type === 'SequenceExpression')
    throw new Failure('Its `plugins` is not a list.');
  // Plugin lists may nest.
  output
    .appendLeft(value.start, `${shorthand ? 'plugins: ' : ''}[${call}, `)
    .appendRight(value.end, ']');
}

/** Puts an item first in an array or an object, on a line of its own if the next one has. */
export function prepend(
  output: MagicString,
  { list, first }: { list: Node; first: Node | undefined },
  item: string,
): void {
  const text = output.original;
  const inside = list.start + 1;
  const gap = text.slice(inside, first?.start ?? list.end - 1);
  if (first && /[\r\n]/.test(gap)) {
    const lineRest = /^[ \t]*(\/\/.*)?(?=[\r\n])/.exec(gap)?.[0] ?? '';
    output.appendLeft(
      inside + lineRest.length,
      `${lineEndOf(text)}${indentAt(text, first.start)}${item},`,
    );
  } else if (first) {
    output.appendLeft(inside + gap.length - gap.trimStart().length, `${item}, `);
  } else {
    output.appendLeft(inside, list.type === 'ObjectExpression' ? ` ${item} ` : item);
  }
}
