import { readFileSync } from 'node:fs';
import { extname, posix } from 'node:path';
import { loadsTailwind3 } from '@csszyx/checker/disk';
import { formatDiagnostic, type Diagnostic } from '@csszyx/core';
import { diagnose } from '@csszyx/tailwind';
import {
  compileTemplate,
  finishPage,
  hasRelativeUrl,
  hrefOf,
  isLinked,
  isTemplate,
  mayHoldSzAttribute,
  readPage,
  setsSz,
} from '@csszyx/templates';
import { decode, type Decoded } from '../files/encoding';
import type { Source } from './list-sources';
import type { Sheet, Stylesheets } from './stylesheets';

export interface CompiledFile {
  /** Missing if the file is copied as it is. */
  readonly bytes?: Buffer;
  /** The words that may be classes. */
  readonly candidates: Iterable<string>;
  /** The stylesheet that it links. */
  readonly sheet?: Sheet | undefined;
  readonly errors?: readonly string[];
  readonly warnings?: readonly string[];
  readonly notices?: readonly string[];
}

export interface FileContext {
  /** The file's name in messages. */
  readonly filename: string;
  readonly stylesheets: Stylesheets;
  /** The name of a script of the site that gives elements an `sz`. */
  readonly szScript: string | undefined;
}

export async function compilePage(source: Source, context: FileContext): Promise<CompiledFile> {
  const { name, path } = source;
  const { filename, stylesheets, szScript } = context;
  const { text, encode } = decodePage(readFileSync(path));
  const written = readPage(text);
  const hasSz = written.html.tags.some(({ attributes }) => attributes.some((a) => a.name === 'sz'));
  let sheet = await (hasSz && written.tailwindCss.trim()
    ? stylesheets.ownSheetOf(name, written)
    : stylesheets.sheetOf(name, written));
  const result = sheet.compileHtml(text, filename);
  const page = result.transformed ? readPage(result.code, () => szScript !== undefined) : written;
  const candidates = [...page.classes, ...sheet.builder.candidatesIn(page.code, 'js')];
  const problems = split(diagnose(result, sheet.builder.system), text);
  if (!result.transformed) return { candidates, ...problems };

  const isBeside = posix.dirname(name) === posix.dirname(sheet.name);
  if (!isBeside && candidates.some(hasRelativeUrl))
    sheet = await stylesheets.ownSheetOf(name, page);
  const isLinkMissing = page.isDocument && !isLinked(page, { from: name, to: sheet.name });
  const href = hrefOf({ from: name, to: sheet.name }, page);
  const stylesheet = isLinkMissing ? `<link rel="stylesheet" href="${href}">` : undefined;
  const notices = [
    !page.isDocument &&
      `A file with no <html>, <head> or <body> is a fragment, and gets no <link>. The page that takes it in must link ${sheet.name}.`,
    page.needsScripts &&
      szScript &&
      `${szScript} sets sz at run time, so pages keep their script tags.`,
    loadsTailwind3(text) &&
      `${filename} loads Tailwind 3, whose CSS may override that of the build. Remove that script tag.`,
  ].filter((notice) => typeof notice === 'string');
  return {
    bytes: encode(finishPage(page, { stylesheet })),
    candidates,
    sheet,
    notices,
    ...problems,
  };
}

/** A page that cannot be read is no fault unless it may have `sz`. */
function decodePage(bytes: Buffer): Decoded {
  try {
    return decode(bytes, { isHtml: true });
  } catch (error) {
    const text = bytes.toString('latin1').replaceAll('\0', '');
    if (mayHoldSzAttribute(text)) throw error;
    return { text, encode: () => bytes };
  }
}

function split(
  diagnostics: readonly Diagnostic[],
  source: string,
): Pick<CompiledFile, 'errors' | 'warnings'> {
  const of = (severity: string): string[] =>
    diagnostics
      .filter((each) => each.severity === severity)
      .map((each) => formatDiagnostic(each, source));
  return { errors: of('error'), warnings: of('warn') };
}

/** A script is read for classes, and compiled only if it has tagged templates that need no bundler. */
export async function compileScript(source: Source, context: FileContext): Promise<CompiledFile> {
  const { name, path } = source;
  const { builder } = await context.stylesheets.sheetOf(name);
  const text = readFileSync(path, 'utf8');
  const copied = { candidates: builder.candidatesIn(text, extname(name).slice(1)) };
  if (!isTemplate(name, text)) return copied;

  const { usesRuntime, ...file } = await compileTemplateFile(source, context);
  const candidates = [...copied.candidates, ...file.candidates];
  if (!usesRuntime && !file.errors?.length) return { ...file, candidates };
  const { filename } = context;
  // Pages keep the browser script for a quoted `sz`, and it may yet read what the build could not.
  if (setsSz(text) && !/\ssz=\$\{/.test(text)) {
    const warning = `${filename}: an sz in a tagged template could not be compiled, so the file was copied as it is. Pages that run it need the browser script.`;
    return { candidates, warnings: [warning] };
  }
  const unbundled = `${filename}: an sz in a tagged template needs csszyx at run time, so the file was copied as it is. Write only literal styles and conditions, or build it with a bundler plugin.`;
  return { candidates, errors: file.errors?.length ? file.errors : [unbundled] };
}

/** A template whose own compiler takes no plugin, and so has to be given plain classes. */
export async function compileTemplateFile(
  source: Source,
  context: FileContext,
): Promise<CompiledFile & { readonly usesRuntime: boolean }> {
  const { name, path } = source;
  const { text, encode } = decode(readFileSync(path));
  const { builder } = await context.stylesheets.sheetOf(name);
  const { system } = builder;
  const result = compileTemplate(text, context.filename, { theme: system.theme });
  const candidates = [
    ...result.classes,
    ...result.rawClassNames,
    ...[...result.themeVariables].flatMap((pattern) => system.variablesMatching(pattern)),
    ...builder.candidatesIn(result.code, 'html'),
  ];
  const { usesRuntime } = result;
  const file = { candidates, usesRuntime, ...split(diagnose(result, system), text) };
  return result.transformed ? { ...file, bytes: encode(result.code) } : file;
}
