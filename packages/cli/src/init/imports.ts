import { lineEndOf } from '@csszyx/templates';
import type MagicString from 'magic-string';
import type { Node, Program } from 'oxc-parser';
import { isNamed } from './config-object';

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

export function importedName(program: Program, modules: readonly unknown[]): string | undefined {
  return importsOf(program).find(({ source, name }) => name && modules.includes(source.value))
    ?.name;
}

export function addImport(
  output: MagicString,
  program: Program,
  { module, binding }: { module: string; binding: string },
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
