import { transformSync } from 'esbuild';
import ts from 'typescript';
import { importEntry } from './entries';
import type { Block } from './pages';

/** An example may use these entries' exports without importing them. The first that has a name wins. */
const IMPLIED_ENTRIES = ['csszyx', 'csszyx/dynamic', 'csszyx/native', '@csszyx/core'];

const IMPLIED_IMPORTS = new Map([['csszyx', `import csszyx from 'csszyx/vite';`]]);
for (const entry of IMPLIED_ENTRIES.toReversed()) {
  for (const name of Object.keys(await importEntry(entry))) {
    IMPLIED_IMPORTS.set(name, `import { ${name} } from '${entry}';`);
  }
}

export function isScript({ language }: Block): boolean {
  return /^[jt]sx?$/.test(language);
}

export function parseScript(text: string): ts.SourceFile {
  return ts.createSourceFile('example.tsx', text, ts.ScriptTarget.Latest, true);
}

/** A comment, in a script or in markup, that parts an input from what a tool makes of it. */
const STEP =
  /^(?:\/\/|<!--) (compiles to|`csszyx .+` writes|with `\w+` equal to \d+, renders as)(?: -->)?\n/m;

export function stepsOf({ text }: Block) {
  const [input, ...rest] = text.split(STEP);
  const steps = rest.flatMap((label, at) => (at % 2 ? [] : { label, output: rest[at + 1] }));
  return { input, steps };
}

function freeNames(text: string): Set<string> {
  const used = new Set<string>();
  const declared = new Set<string>();
  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) {
      const { parent } = node;
      const isName = 'name' in parent && parent.name === node;
      const isKey =
        ts.isPropertyAccessExpression(parent) ||
        ts.isPropertyAssignment(parent) ||
        ts.isJsxAttribute(parent);
      if (!isName || ts.isShorthandPropertyAssignment(parent)) used.add(node.text);
      else if (!isKey) declared.add(node.text);
    }
    node.forEachChild(visit);
  }
  visit(parseScript(text));
  return new Set([...used].filter((name) => !declared.has(name)));
}

/** One statement for each name that a script imports, or declares as a variable. */
function declarationsIn(text: string): [name: string, statement: string][] {
  return parseScript(text).statements.flatMap((node) => {
    if (ts.isVariableStatement(node)) {
      return node.declarationList.declarations
        .filter(({ name }) => ts.isIdentifier(name))
        .map((one) => [one.name.getText(), `const ${one.getText()};`]);
    }
    if (!ts.isImportDeclaration(node) || !node.importClause) return [];
    const { name, namedBindings, isTypeOnly } = node.importClause;
    const from = (clause: string): string =>
      `import ${isTypeOnly ? 'type ' : ''}${clause} from ${node.moduleSpecifier.getText()};`;
    const named = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [];
    return [
      ...(name ? [[name.text, from(name.text)]] : []),
      ...named.map((one) => [one.name.text, from(`{ ${one.getText()} }`)]),
    ];
  });
}

/**
 * A block's input, after the declarations that it leaves to the reader: those of the page's
 * earlier blocks, and else the implied imports. Any other name, such as a prop, stays free.
 */
export function wholeScript(block: Block): string {
  const known = new Map([
    ...IMPLIED_IMPORTS,
    ...block.earlier.filter(isScript).flatMap((one) => declarationsIn(stepsOf(one).input)),
  ]);
  let text = stepsOf(block).input;
  for (;;) {
    const name = [...freeNames(text)].find((free) => known.has(free));
    if (!name) return text;
    text = `${known.get(name)}\n${text}`;
    known.delete(name);
  }
}

const AsyncFunction = (async () => {}).constructor;

/** Runs a module on our sources, with `scope` as its free names, and gives its default export. */
export async function runScript(text: string, scope: Record<string, unknown> = {}) {
  const { code } = transformSync(text, { loader: 'tsx', jsx: 'automatic' });
  const body = parseScript(code).statements.map((node) => {
    if (ts.isExportAssignment(node)) return `return ${node.expression.getText()};`;
    if (!ts.isImportDeclaration(node)) return node.getText().replace(/^export /, '');
    const { name, namedBindings } = node.importClause ?? {};
    const load = `await importEntry(${node.moduleSpecifier.getText()});`;
    const pattern = namedBindings?.getText().replace('* as ', '').replaceAll(' as ', ': ');
    return [name && `{ default: ${name.text} }`, pattern]
      .map((target) => (target ? `const ${target} = ${load}` : load))
      .join('');
  });
  const names = { importEntry, ...scope };
  return AsyncFunction(...Object.keys(names), body.join('\n'))(...Object.values(names));
}

/** The same text for two scripts that differ only in layout, quotes and comments. */
export function withoutLayout(text: string): string {
  const options = { loader: 'tsx', jsx: 'preserve', minifyWhitespace: true } as const;
  return transformSync(text, options).code.trim();
}
