import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { printDeclarations, type DesignSystem } from '@csszyx/tailwind';
import ts from 'typescript';
import type { Count, MigrateResult } from '../../src/api';
import { lookOf } from './render';

const PACKAGES = fileURLToPath(new URL('../../..', import.meta.url));

export function total(results: readonly MigrateResult[], part: 'attributes' | 'classes'): Count {
  const sum = (field: keyof Count): number =>
    results.reduce((count, result) => count + result[part][field], 0);
  return { found: sum('found'), converted: sum('converted') };
}

function parse(source: string): ts.SourceFile {
  return ts.createSourceFile('a.tsx', source, ts.ScriptTarget.Latest, false, ts.ScriptKind.TSX);
}

function wordsIn(node: ts.Node, words: string[] = []): string[] {
  if (ts.isImportDeclaration(node)) return words;
  if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) {
    words.push(...(node.text.match(/\S+/g) ?? []));
  }
  node.forEachChild((child) => void wordsIn(child, words));
  return words;
}

/**
 * What the strings of each element's `className` stand for, and then those of the whole file. It is
 * read with TypeScript's parser, and shares nothing with the migration.
 */
export function looksIn(
  source: string,
  system: DesignSystem,
): { elements: string[][]; all: Set<string> } {
  const looks = (node: ts.Node): Set<string> =>
    new Set(wordsIn(node).map((word) => lookOf(word, system)));
  const elements: string[][] = [];
  function visit(node: ts.Node): void {
    if (ts.isJsxAttribute(node) && ts.isIdentifier(node.name) && node.name.text === 'className') {
      elements.push([...looks(node)].sort());
    }
    node.forEachChild(visit);
  }
  const file = parse(source);
  visit(file);
  return { elements, all: looks(file) };
}

/** For each `className`, how many words of its strings have CSS, the objects in `_sz` aside. */
export function tailwindCounts(source: string, system: DesignSystem): number[] {
  const counts: number[] = [];
  function visit(node: ts.Node, inAttribute: boolean): void {
    const isAttribute =
      ts.isJsxAttribute(node) && ts.isIdentifier(node.name) && node.name.text === 'className';
    if (isAttribute) counts.push(0);
    if (inAttribute && (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node))) {
      counts.push((counts.pop() ?? 0) + wordsIn(node).filter((word) => system.hasCss(word)).length);
    }
    const isOurs =
      ts.isCallExpression(node) &&
      ts.isIdentifier(node.expression) &&
      node.expression.text === '_sz';
    node.forEachChild((child) => {
      if (!isOurs || !ts.isObjectLiteralExpression(child)) visit(child, inAttribute || isAttribute);
    });
  }
  visit(parse(source), false);
  return counts;
}

/** What every program shares: the standard library, React's types and ours. */
const parsedFromDisk = new Map<string, ts.SourceFile | undefined>();

/** The errors that tsc finds in these files, with the project's declarations, as `file code`. */
export function typeErrors(files: ReadonlyMap<string, string>, system: DesignSystem): string[] {
  const declarations = join(PACKAGES, 'migrate/test/csszyx-env.d.ts');
  const all = new Map(files).set(
    declarations,
    printDeclarations([system], { referencesJsx: false }),
  );
  const { config } = ts.readConfigFile(join(PACKAGES, '../tsconfig.base.json'), (path) =>
    readFileSync(path, 'utf8'),
  );
  const { paths } = (config as { compilerOptions: ts.CompilerOptions }).compilerOptions;
  const installed = (name: string): string[] => [`./packages/migrate/node_modules/${name}`];
  const options: ts.CompilerOptions = {
    strict: true,
    noImplicitAny: false,
    noUnusedLocals: true,
    skipLibCheck: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    pathsBasePath: join(PACKAGES, '..'),
    paths: {
      ...paths,
      csszyx: ['./packages/csszyx/src/index.ts'],
      clsx: installed('clsx/clsx.d.mts'),
      'class-variance-authority': installed('class-variance-authority/dist/index.d.ts'),
      'tailwind-merge': ['./node_modules/tailwind-merge/dist/types.d.ts'],
      react: ['./node_modules/@types/react/index.d.ts'],
      'react/*': ['./node_modules/@types/react/*.d.ts'],
    },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => all.get(path) ?? ts.sys.readFile(path);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const getSourceFile = host.getSourceFile.bind(host);
  host.getSourceFile = (path, target) => {
    if (all.has(path)) return getSourceFile(path, target);
    if (!parsedFromDisk.has(path)) parsedFromDisk.set(path, getSourceFile(path, target));
    return parsedFromDisk.get(path);
  };
  const program = ts.createProgram(
    [...all.keys(), join(PACKAGES, 'csszyx/src/jsx.ts')],
    options,
    host,
  );
  return [...files.keys()].flatMap((path) =>
    program.getSemanticDiagnostics(program.getSourceFile(path)).map(({ code, messageText }) => {
      const text = ts.flattenDiagnosticMessageText(messageText, ' ');
      // Other messages print types, which hold the attributes' names.
      return `${path} ${code} ${code === 2353 ? text.slice(0, 120) : ''}`;
    }),
  );
}
