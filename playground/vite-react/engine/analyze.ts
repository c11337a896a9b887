import { transformOxc } from '@csszyx/compiler';
import { createModule, parseWithEither } from '@csszyx/compiler/syntax';
import { positionOf } from '@csszyx/core';
import { diagnose, isTailwindClass } from '@csszyx/tailwind';
import { createHtmlCompiler, scanHtml } from '@csszyx/templates';
import type { Analysis, Picture, Problem } from './api';
import { drawJsx } from './draw-jsx';
import { fileOf } from './file';
import { buildStylesheet, stockAuthority } from './tailwind';

/** Does to the editor's text what a build does to a file. */
export async function analyze(text: string): Promise<Analysis> {
  const { system } = await stockAuthority;
  const file = fileOf(text);
  const { source, filename, isHtml, shift } = file;
  // The compiler would say nothing of bad syntax in a file that has no sz.
  const parsed = isHtml ? undefined : parseWithEither(file);
  if (parsed?.kind === 'failure') {
    const failure = { ...parsed.finding, ...parsed.span, severity: 'error' } as const;
    return { source: text, problems: [inEditor(failure, text, shift)] };
  }

  const result = (isHtml ? createHtmlCompiler() : transformOxc)(source, filename);
  const problems = diagnose(result, system).map((each) => inEditor(each, text, shift));
  const drawing = parsed ? drawJsx(createModule(file, parsed.program)) : { html: result.code };
  const names = [...result.classes];
  const rules = system.inStylesheetOrder(names).map((name) => system.cssOf(name)?.trim());
  const output = {
    classes: names.map((name) => ({ name, hasCss: isTailwindClass(name, system) })),
    css: rules.join('\n'),
    compiled: result.code,
    picture: await withStylesheet(drawing),
  };
  return { source: text, problems, output };
}

function inEditor(found: Omit<Problem, 'line' | 'column'>, text: string, shift: number): Problem {
  const place = (offset: number): number => Math.min(Math.max(offset - shift, 0), text.length);
  const [start, end] = [place(found.start), place(found.end)];
  return { ...found, start, end, ...positionOf({ filename: '', source: text }, start) };
}

/** The classes come from the markup, since Tailwind would find those of a plain `class` too. */
async function withStylesheet(drawing: Omit<Picture, 'stylesheet'>): Promise<Picture> {
  const classes = scanHtml(drawing.html, [])
    .tags.flatMap(({ attributes }) => attributes)
    .flatMap(({ name, value }) => (name === 'class' ? value.split(/\s+/) : []));
  return { ...drawing, stylesheet: await buildStylesheet(classes) };
}
