import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { nearestEntries, readText } from '@csszyx/tailwind';
import {
  escapeAttribute,
  finishPage,
  isLinked,
  isRunTimeScript,
  readPage,
  setsSz,
  urlOf,
  type Page,
} from '@csszyx/templates';
import type { CompiledModule } from '../project/compile-module';
import { filesMatching } from '../project/globs';
import { relativePath, withSlashes } from '../project/paths';
import type { Project } from '../project/project';

interface Site {
  readonly project: Project;
  readonly publicDir: string;
  readonly isServed: boolean;
}

/** Takes out of a compiled page what it no longer needs, and links its stylesheet. */
export function finishEntryPage(
  module: CompiledModule,
  { project, publicDir, isServed }: Site,
): string {
  const page = readPage(module.result.code, () => hasSzScript(project, publicDir));
  const entry = missingEntry(project, page, module.path);
  const href = entry && hrefOf(entry, { root: project.root, page: module.path, isServed });
  return finishPage(page, {
    stylesheet: href && `<link rel="stylesheet" href="${escapeAttribute(href, '"')}">`,
    keepsTailwind: page.tailwindCss.trim() !== '' || project.entries.length === 0,
  });
}

/** Whether one of the site's scripts gives elements an `sz` at run time. */
function hasSzScript({ files }: Project, publicDir: string): boolean {
  const served = publicDir ? filesMatching(['**/*.{js,mjs}'], { cwd: publicDir }) : [];
  return [...files, ...served].some((path) => {
    const text = /\.m?[jt]s$/.test(path) && existsSync(path) ? readText(path).text : '';
    return setsSz(text) && !isRunTimeScript(withSlashes(path), text);
  });
}

/** The entry for a page that links none, unless its modules may import one. */
function missingEntry({ root, entries }: Project, page: Page, path: string): string | undefined {
  if (!page.isDocument || (page.hasModules && !page.loadsTailwind)) return undefined;
  const from = relativePath(root, path);
  const hasOne = entries.some((entry) =>
    isLinked(page, { from, to: relativePath(root, entry.path) }),
  );
  return hasOne ? undefined : nearestEntries(path, entries)[0]?.path;
}

function hrefOf(
  entry: string,
  { root, page, isServed }: { root: string; page: string; isServed: boolean },
): string {
  const name = relativePath(root, entry);
  if (!name.startsWith('../')) return urlOf(name);
  return isServed
    ? urlOf(withSlashes(join('@fs', entry)))
    : encodeURI(relativePath(dirname(page), entry));
}
