import type { ClassUse, TransformSourceCodeResult } from '@csszyx/compiler';
import {
  compile,
  mayHoldSz,
  NESTING_TOO_DEEP,
  OXC,
  parseWithEither,
  tooLarge,
} from '@csszyx/compiler/syntax';
import { createDiagnostic, type Diagnostic, type SourceFile } from '@csszyx/core';
import {
  compileTemplate,
  createHtmlCompiler,
  findIslands,
  isTemplate,
  scanHtml,
  scanTaggedHtml,
  scanTemplate,
  unclosed,
  type Script,
} from '@csszyx/templates';
import { styleBlocks } from './css';
import { kindOf, type FileKind } from './file-kind';
import { htmlSites, scriptsOf, unclosedTagIn } from './html';
import { Reader } from './reader';
import type { ClassList, Reading, ReadOptions } from './reading';
import { clientScriptsOf } from './template';

type Compiled = TransformSourceCodeResult | undefined;

const READERS: Readonly<Record<FileKind, (reader: Reader) => Compiled>> = {
  script: readScript,
  template: readComponent,
  page: readPage,
  stylesheet: readStylesheet,
};

/** Finds all that a file gives to be judged. It knows nothing of Tailwind. */
export function readFile(file: SourceFile, options: ReadOptions = {}): Reading {
  const reader = new Reader(file, options);
  const compiled = readWithinLimits(reader);
  const { lists, problems, ownClasses, dependencies } = reader;
  const own = problems.flatMap(
    ({ finding, ...span }) =>
      createDiagnostic(finding, { file, ...span }, options.diagnostics) ?? [],
  );
  return {
    lists,
    uses: withoutTokens(compiled?.uses ?? [], lists, file),
    diagnostics: distinct([...own, ...(compiled?.diagnostics ?? [])]),
    ownClasses,
    isReadElsewhere: (offset) => reader.isReadElsewhere(offset),
    dependencies: [...dependencies],
  };
}

function readWithinLimits(reader: Reader): Compiled {
  const { filename, source } = reader.file;
  const kind = kindOf(filename);
  if (kind === 'script' && !reader.mayHoldClasses(source) && !mayHoldSz(source)) return undefined;
  let finding = tooLarge(source);
  try {
    if (!finding) return READERS[kind](reader);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  finding ??= NESTING_TOO_DEEP;
  reader.report(finding, { start: 0, end: 0 });
  return undefined;
}

/** CSS in a script: ``<style>{`…`}</style>`` and ``css`…` ``. */
const EMBEDDED_CSS = /(?:<style\b[^<>]*>\s*\{\s*|\b(?:css|__html:\s*|createGlobalStyle))`([^`]*)`/g;

function readScript(reader: Reader): Compiled {
  const { file, compilerOptions } = reader;
  const { filename, source } = file;
  for (const [, css = ''] of source.matchAll(EMBEDDED_CSS)) reader.addStyle(css);
  const tagged = scanTaggedHtml(file);
  const parsed = tagged?.scripts[0]?.parsed ?? parseWithEither(file);
  if (tagged) {
    reader.readTemplate(tagged, { isTagged: true });
    for (const { start, end } of styleBlocks(source)) reader.addStyle(source.slice(start, end));
  } else reader.readProgram(parsed);
  if (isTemplate(filename, source)) return compileTemplate(source, filename, compilerOptions);
  return compile(file, { ...OXC, parse: () => parsed }, compilerOptions);
}

function readComponent(reader: Reader): Compiled {
  const { filename, source } = reader.file;
  const template = scanTemplate(source, filename);
  reader.readTemplate(template);
  for (const block of styleBlocks(source, template.scripts)) reader.readStylesheet(block);
  readOwnScripts(reader, clientScriptsOf(source, template));
  // The host looks these up, and gives the element their classes.
  for (const { name } of template.tokens ?? []) reader.ownClasses.add(name);
  return compileTemplate(source, filename, reader.compilerOptions);
}

function readPage(reader: Reader): Compiled {
  const { file } = reader;
  const { filename, source } = file;
  const page = scanHtml(source, findIslands(source, filename));
  reader.readSites(htmlSites(file, page, reader.attributes));
  for (const { name, rawText } of page.tags) {
    if (name === 'style' && rawText) reader.readStylesheet({ ...rawText, isIndented: false });
  }
  readOwnScripts(reader, scriptsOf(source, page));
  const start = unclosedTagIn(source, page);
  if (start !== undefined) reader.problems.push(unclosed(start, 'tag'));
  return createHtmlCompiler(reader.compilerOptions)(source, filename);
}

/** The scripts that the browser runs, which share no name with the markup. */
function readOwnScripts(reader: Reader, all: readonly Script[]): void {
  const scripts = all.filter(({ start, end }) =>
    /\.class(List|Name)\b|\.setAttribute\(\s*.class\b/.test(reader.file.source.slice(start, end)),
  );
  if (scripts.length === 0) return;
  reader.readTemplate({ scripts, elements: [], code: [], scopes: [], problems: [] });
}

function readStylesheet(reader: Reader): undefined {
  const { filename, source } = reader.file;
  const isIndented = /\.(sass|styl)$/i.test(filename);
  reader.readStylesheet({ start: 0, end: source.length, isIndented });
}

/** The compiler knows only the whole string that a class stands in, so a token takes its place. */
function withoutTokens(
  uses: readonly ClassUse[],
  lists: readonly ClassList[],
  { filename }: SourceFile,
): readonly ClassUse[] {
  const tokens = lists.flatMap((list) => list.tokens.filter(({ inSz }) => inSz));
  if (tokens.length === 0) return uses;
  const names = new Set(tokens.map(({ name }) => name));
  return uses.filter(
    (use) =>
      use.keys.length > 0 || !names.has(use.className) || use.valuePlace.file.filename !== filename,
  );
}

/** The compiler meets the same faults of syntax, and speaks of sz alone. */
function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const help = 'Fix the syntax: classes cannot be checked until it parses.';
  const byPlace = diagnostics.map((each): [string, Diagnostic] => [
    `${each.filename} ${each.start} ${each.code}`,
    each.code === 'syntax-error' ? { ...each, help } : each,
  ]);
  return [...new Map(byPlace).values()].sort((a, b) => a.start - b.start);
}
