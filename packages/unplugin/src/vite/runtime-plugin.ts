import { join } from 'node:path';
import type { Plugin } from 'vite';
import { withSlashes } from '../project/paths';
import type { Project } from '../project/project';
import { RUNTIME_MODULES } from '../project/runtime-modules';
import { loadVirtualModule, RUNTIME, SEEN, VIRTUAL } from '../project/virtual-modules';

export const SEEN_ID = `\0${SEEN}`;

/** Serves what compiled code imports: the runtime's helpers, and the theme for them. */
export function runtimePlugin(getProject: () => Project): Plugin {
  return {
    name: 'csszyx:runtime',
    enforce: 'pre',

    // Vite's scan cannot see imports that we add, and would reload the page on meeting one.
    config: () => ({ optimizeDeps: { exclude: ['csszyx', '@csszyx/runtime'] } }),

    resolveId: {
      filter: { id: [VIRTUAL, RUNTIME] },
      async handler(id, importer) {
        if (id.startsWith('virtual:')) return `\0${id}`;
        // The app's copy first: a workspace package may not depend on csszyx at all.
        const app = withSlashes(join(getProject().root, 'package.json'));
        for (const from of [app, importer]) {
          for (const specifier of new Set([id, ...RUNTIME_MODULES])) {
            const resolved = await this.resolve(specifier, from);
            if (resolved) return resolved;
          }
        }
        return undefined;
      },
    },

    load: {
      filter: { id: /^\0virtual:csszyx\// },
      async handler(id) {
        const project = getProject();
        await project.settled();
        const { mode, config } = this.environment;
        const code = await loadVirtualModule(project, id.slice(1), {
          isDevelopment: mode === 'dev',
          isLibrary: Boolean(config.build.lib),
        });
        return id === SEEN_ID ? `${code}import.meta.hot?.accept();\n` : code;
      },
    },
  };
}
