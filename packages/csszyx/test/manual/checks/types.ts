import { join } from 'node:path';
import ts from 'typescript';
import { ENTRIES } from '../entries';
import { REPOSITORY, type Block } from '../pages';
import { wholeScript } from '../scripts';

/** An example may leave a name to the reader, and import a package that we do not install. */
const FREE_NAME = [2304, 2503, 2552, 18004];
const MISSING_MODULE = [2307, 2882];

function sourceOf(block: Block): string {
  const tsconfigs = block.earlier.filter(({ language }) => language === 'json');
  const jsx = /"jsxImportSource": "(.+?)"/.exec(tsconfigs.map(({ text }) => text).join())?.[1];
  const pragma = jsx ? `/** @jsxImportSource ${jsx} */` : '';
  // Neither of these forms is resolved through `paths`.
  const script = wholeScript(block)
    .replace(/require\(('@?csszyx.*?')\)/g, '({} as typeof import($1))')
    .replace(/\/\/\/ <reference types=(".+") \/>/, 'import {} from $1;');
  return `${pragma}${script}`;
}

function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(REPOSITORY, 'tsconfig.base.json'), ts.sys.readFile);
  const entries = [...ENTRIES].flatMap(([name, file]) => (file ? [[name, [file]]] : []));
  const given = {
    ...config.compilerOptions,
    paths: { ...config.compilerOptions.paths, ...Object.fromEntries(entries) },
    lib: ['ES2023', 'DOM'],
    jsx: 'react-jsx',
    moduleDetection: 'force',
    noImplicitAny: false,
    noUncheckedIndexedAccess: false,
    verbatimModuleSyntax: false,
  };
  const { options } = ts.convertCompilerOptionsFromJson(given, REPOSITORY);
  return { ...options, pathsBasePath: REPOSITORY };
}

/** Type-checks the blocks against our sources. Loading those takes seconds, so all share a program. */
export function typeErrorsOf(blocks: readonly Block[]): (block: Block) => string[] {
  const nameOf = (block: Block): string =>
    join(REPOSITORY, `example-${blocks.indexOf(block)}.tsx`).replaceAll('\\', '/');
  const sources = new Map(blocks.map((block) => [nameOf(block), sourceOf(block)]));
  const options = compilerOptions();
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.readFile = (name) => sources.get(name) ?? ts.sys.readFile(name);
  const roots = [...sources.keys(), ENTRIES.get('csszyx/jsx'), ENTRIES.get('csszyx/solid')];
  const program = ts.createProgram(roots, options, host);

  return (block) => {
    const file = program.getSourceFile(nameOf(block));
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .map(({ code, messageText }) => ({
        code,
        message: ts.flattenDiagnosticMessageText(messageText, ' '),
      }))
      .filter(({ code }) => !FREE_NAME.includes(code))
      .filter(({ code, message }) => !MISSING_MODULE.includes(code) || message.includes('csszyx'))
      .map(({ code, message }) => `TS${code}: ${message}`);
  };
}
