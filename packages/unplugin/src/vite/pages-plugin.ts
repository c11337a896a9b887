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
import fastGlob from 'fast-glob';
import type { Plugin } from 'vite';
import { isPage } from '../project/file-filter';
import { pathOf, relativePath, withSlashes } from '../project/paths';
import type { Project } from '../project/project';
import type { Session } from './session';

/** Compiles the `sz` of HTML entries, before Vite looks for their scripts and stylesheets. */
export function pagesPlugin(getProject: () => Project, getSession: () => Session): Plugin {
  let publicDir = '';
  return {
    name: 'csszyx:pages',
    enforce: 'pre',
    configResolved(config) {
      ({ publicDir } = config);
    },
    transformIndexHtml: {
      order: 'pre',
      async handler(html, { filename, server }) {
        const project = getProject();
        await project.settled();
        // A server of the app's own passes the URL of the request, which names no file.
        const id = isPage(pathOf(filename))
          ? filename
          : withSlashes(join(project.root, 'index.html'));
        const module = await project.compile(id, html);
        getSession().transformedPage(module, id);
        if (!module?.result.transformed) return undefined;

        const page = readPage(module.result.code, () => hasSzScript(project, publicDir));
        const entry = missingEntry(project, page, module.path);
        const href =
          entry && hrefOf(entry, { root: project.root, page: module.path, isServed: !!server });
        return finishPage(page, {
          stylesheet: href && `<link rel="stylesheet" href="${escapeAttribute(href, '"')}">`,
          keepsTailwind: page.tailwindCss.trim() !== '' || project.entries.length === 0,
        });
      },
    },
  };
}

/** Whether one of the site's scripts gives elements an `sz` at run time. */
function hasSzScript({ files }: Project, publicDir: string): boolean {
  const served = publicDir
    ? fastGlob.sync('**/*.{js,mjs}', { cwd: publicDir, absolute: true })
    : [];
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
