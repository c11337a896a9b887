import type { SourceFile, Theme } from '@csszyx/core';
import type { TransformSourceCodeOptions, TransformSourceCodeResult } from './api';
import { helpersIn, importStatements } from './emit/imports';
import { sortEdits, type Printer } from './emit/rewrite';
import { jsxTraitsOf } from './jsx-flavor';
import { NESTING_TOO_DEEP, parseWithinLimits } from './parse/limits';
import type { Parsed, Parser } from './parse/parsed';
import { compileRecovery } from './recovery/sites';
import { emptyOutput, Result } from './result';
import { withinLimits, type Compilation } from './sites/compilation';
import { usesDynamic } from './sites/dynamic';
import { compileElement } from './sites/element';
import { reachOf } from './sites/element-reach';
import { findSites, mayHoldSz, type Sites } from './sites/find';
import { compileHelperCall } from './sites/helper-call';
import { compileLiteralElement } from './sites/literal-element';
import { Mangling } from './sites/mangling';
import { compileTypedObjects } from './sites/typed-object';
import { createModule, placeOf, type Module } from './source/module';

/** All that differs between oxc, Babel and a template. */
export interface FrontEnd {
  readonly parse: Parser;
  /** For imported files, which are read and never rewritten. */
  readonly parseImported: Parser;
  readonly print: Printer;
  readonly imported: WeakMap<SourceFile, Module | undefined>;
  /** Compiles the elements that are not JSX, once every site in the syntax tree is done. */
  readonly compileMarkup?: (compilation: Compilation) => void;
  /** The file imports, whatever its text looks like. */
  readonly isEsModule?: boolean;
}

const STOCK_THEME: Theme = {};

/** Parses, evaluates and lowers each site, and emits. */
export function compile(
  file: SourceFile,
  frontEnd: FrontEnd,
  options: TransformSourceCodeOptions,
): TransformSourceCodeResult {
  const output = emptyOutput();
  if (!mayHoldSz(file.source)) return new Result(file, output, options);
  const parsed = parse(file, frontEnd.parse);
  if (parsed.kind === 'failure') {
    output.report.findings.push({ finding: parsed.finding, place: { file, ...parsed.span } });
    return new Result(file, output, options);
  }

  const importModule = (specifier: string, importer: SourceFile): Module | undefined => {
    const imported = options.loadModule?.(specifier, importer.filename);
    if (imported) output.dependencies.add(imported.filename);
    return imported && moduleOf(imported, frontEnd);
  };
  const module = createModule(file, parsed.program);
  const compilation: Compilation = {
    module,
    evaluation: { importModule, known: new Map() },
    theme: options.theme ?? STOCK_THEME,
    jsx: jsxTraitsOf(module, options.jsx),
    report: output.report,
    rawClassNames: output.rawClassNames,
    collected: new Set(),
    edits: [],
    mangling: options.mangleMap && new Mangling(options.mangleMap),
  };
  const sites = findSites(module);
  compileSites(compilation, sites);
  frontEnd.compileMarkup?.(compilation);
  const recovery = compileRecovery(compilation, options.build);

  const edits = sortEdits(compilation.edits);
  const helpers = helpersIn(edits);
  const ofTheme = readsTheme(compilation, sites, helpers) ? options.themeModule : undefined;
  const themeModule = usesDynamic(module)
    ? (options.dynamicModule ?? options.themeModule)
    : ofTheme;
  const { runtimeModule } = options;
  const { isEsModule } = frontEnd;
  const imports =
    importStatements(module, { helpers, runtimeModule, themeModule, isEsModule }) +
    recovery.statement;
  const rewrite = { program: parsed.program, edits, imports };
  const rewritten = edits.length > 0 || imports ? frontEnd.print(file, rewrite) : undefined;
  const reach = compilation.mangling?.reachOf(output.report.uses);
  return new Result(file, { ...output, helpers, reach, recovery, rewritten }, options);
}

function parse(file: SourceFile, parser: Parser): Parsed {
  try {
    return parseWithinLimits(file, parser);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { kind: 'failure', finding: NESTING_TOO_DEEP, span: { start: 0, end: 0 } };
  }
}

function moduleOf(file: SourceFile, { imported, parseImported }: FrontEnd): Module | undefined {
  if (!imported.has(file)) {
    const parsed = parse(file, parseImported);
    imported.set(file, parsed.kind === 'program' ? createModule(file, parsed.program) : undefined);
  }
  return imported.get(file);
}

function compileSites(compilation: Compilation, { elements, calls }: Sites): void {
  const { module, mangling } = compilation;
  for (const path of elements) {
    const compileOne = (): void => {
      if (!compileLiteralElement(compilation, path.node)) compileElement(compilation, path);
    };
    const work = mangling
      ? () => mangling.onElement(compilation, reachOf(path), compileOne)
      : compileOne;
    withinLimits(compilation, placeOf(module, path.node), work);
  }
  for (const path of calls) {
    withinLimits(compilation, placeOf(module, path.node), () =>
      compileHelperCall(compilation, path),
    );
  }
  if (/\bSz(Object|Value|Input)\b/.test(module.file.source)) compileTypedObjects(compilation);
}

/** Joining is the same under any theme, so a file that only joins does not pay for one. */
function readsTheme(
  { edits }: Compilation,
  { themeReaders }: Sites,
  helpers: Set<string>,
): boolean {
  if ([...helpers].some((name) => name !== '__szJoin' && name !== '__szClassList')) return true;
  if (themeReaders.length === 0) return false;
  const replaced = new Set<object>(edits.map(({ first }) => first));
  return themeReaders.some(({ node }) => !replaced.has(node));
}
