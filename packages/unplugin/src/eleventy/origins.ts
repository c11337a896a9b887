import { normalize, resolve } from 'node:path';
import { createDiagnostic, type Diagnostic, type Place, type SourceFile } from '@csszyx/core';
import { textOrEmpty } from '@csszyx/tailwind';
import { scanHtml, type Attribute } from '@csszyx/templates';
import fastGlob from 'fast-glob';
import { relativePath } from '../project/paths';
import type { Problem } from '../project/problems';
import type { Directories } from './config';

const TEMPLATES =
  '**/*.{html,htm,md,njk,liquid,webc,hbs,mustache,ejs,pug,haml,vto,js,mjs,cjs,jsx,ts,tsx}';

/** With fewer letters in common, such as `{ p: `, an attribute with template syntax fits too many. */
const MIN_SHARED = 5;

/** Finds the template in which a rendered `sz` was written. It reads files only for a fault. */
export class Origins {
  readonly #root: string;
  readonly #directories: Directories;
  readonly #files = new Map<string, SourceFile>();
  readonly #attributes = new Map<SourceFile, Attribute[]>();
  #shared: SourceFile[] | undefined;

  constructor(root: string, directories: Directories) {
    this.#root = root;
    this.#directories = directories;
  }

  /** Moves each diagnostic of a rendered page to its template, or else names the page's own. */
  trace(
    diagnostics: readonly Diagnostic[],
    page: { content: string; template: string },
  ): Problem[] {
    const { content, template } = page;
    const own = this.#read(template);
    const rendered = szAttributesOf(content, []);
    return diagnostics.map((diagnostic) => {
      const attribute = rendered.findLast(({ start }) => start <= diagnostic.start);
      const place = attribute && this.#find(diagnostic, { attribute, content, own });
      const moved =
        place && createDiagnostic(diagnostic, place, { [diagnostic.code]: diagnostic.severity });
      if (moved) return { ...moved, source: place.file.source };
      const help = `${diagnostic.help} The page is rendered from ${own.filename}.`;
      return { ...diagnostic, help, source: content };
    });
  }

  #find(
    { start, end }: Diagnostic,
    { attribute, content, own }: { attribute: Attribute; content: string; own: SourceFile },
  ): Place | undefined {
    const files = [own, ...(this.#shared ??= this.#listShared())];
    const { valueSpan, quote } = attribute;
    const text = content.slice(valueSpan.start, valueSpan.end);
    for (const file of text ? files : []) {
      const index = Math.max(
        file.source.indexOf(quote + text + quote),
        quote ? -1 : file.source.indexOf(`=${text}`),
      );
      const shift = index + 1 - valueSpan.start;
      if (index >= 0) return { file, start: start + shift, end: end + shift };
    }
    const fitting = files.flatMap((file) =>
      this.#attributesOf(file).map((written) => ({
        file,
        written,
        shared: sharedLength(file.source, written, text),
      })),
    );
    const [best] = fitting
      .filter(({ shared }) => shared >= MIN_SHARED)
      .sort((a, b) => b.shared - a.shared);
    return best && { file: best.file, ...best.written.valueSpan };
  }

  #attributesOf(file: SourceFile): Attribute[] {
    const attributes = this.#attributes.get(file) ?? szAttributesOf(file.source);
    this.#attributes.set(file, attributes);
    return attributes;
  }

  /** The layouts and includes, and the config, which may hold shortcodes. */
  #listShared(): SourceFile[] {
    const { includes, layouts, output } = this.#directories;
    const list = (pattern: string, folder: string): string[] => {
      const cwd = resolve(folder);
      const ignore = [
        '**/node_modules/**',
        `${fastGlob.posix.escapePath(relativePath(cwd, resolve(output)))}/**`,
      ];
      return fastGlob.sync(pattern, { cwd, absolute: true, ignore, suppressErrors: true }).sort();
    };
    const paths = [
      ...[layouts ?? includes, includes].flatMap((folder) => list(TEMPLATES, folder)),
      ...list('{.eleventy,eleventy.config}.{js,mjs,cjs}', this.#root),
    ];
    return [...new Set(paths)].map((path) => this.#read(normalize(path)));
  }

  #read(path: string): SourceFile {
    const file = this.#files.get(path) ?? {
      filename: relativePath(this.#root, path),
      source: textOrEmpty(path),
    };
    this.#files.set(path, file);
    return file;
  }
}

function szAttributesOf(...args: Parameters<typeof scanHtml>): Attribute[] {
  return scanHtml(...args).tags.flatMap((tag) =>
    tag.attributes.filter(({ name }) => name === 'sz'),
  );
}

/** The length of the text around an attribute's template syntax, if `text` starts and ends so. */
function sharedLength(source: string, { valueSpan, islands }: Attribute, text: string): number {
  const head = source.slice(valueSpan.start, islands[0]?.start).trimEnd();
  const tail = source.slice(islands.at(-1)?.end, valueSpan.end).trimStart();
  const fits = islands.length > 0 && text.startsWith(head) && text.endsWith(tail);
  return fits ? head.length + tail.length : 0;
}
