import { join } from 'node:path';
import type { Plugin } from 'vite';
import { isPage } from '../project/file-kinds';
import { pathOf, withSlashes } from '../project/paths';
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
        // Most apps have no such page, and need not load an HTML parser.
        const { finishEntryPage } = await import('./finish-entry-page');
        return finishEntryPage(module, { project, publicDir, isServed: Boolean(server) });
      },
    },
  };
}
