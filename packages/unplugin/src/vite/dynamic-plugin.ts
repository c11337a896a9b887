import type { Plugin } from 'vite';
import { DYNAMIC_STATE, sheetSpecifier } from '../project/dynamic-modules';
import { pathOf } from '../project/paths';
import type { Project } from '../project/project';

/** The page's injector finds a new source, and so makes its CSS again. */
const ACCEPT_SHEET = `import.meta.hot?.accept((sheet) => {
  const state = ${DYNAMIC_STATE};
  if (sheet) state.source = { load: async () => sheet.default };
  state.injector?.want([]);
});
`;

/** Keeps the stylesheet that `dynamic()` compiles current in development. */
export function dynamicPlugin(getProject: () => Project): Plugin {
  return {
    name: 'csszyx:dynamic',
    apply: 'serve',

    config: () => ({ optimizeDeps: { exclude: ['@csszyx/dynamic'] } }),

    transform: {
      filter: { id: /^\0virtual:csszyx\/dynamic-sheet\// },
      handler: (code) => ({ code: code + ACCEPT_SHEET, map: null }),
    },

    hotUpdate({ file, modules }) {
      const { moduleGraph, config } = this.environment;
      const project = getProject();
      if (project.isGenerated(pathOf(file))) return undefined;
      const stale = project.entries.flatMap(({ dependencies }, entry) => {
        const sheet = moduleGraph.getModuleById(`\0${sheetSpecifier(entry)}`);
        if (!sheet) return [];
        // A server cannot read the page, so it also needs the list of classes to be current.
        if (config.consumer === 'server') moduleGraph.invalidateModule(sheet);
        return dependencies.has(pathOf(file)) ? sheet : [];
      });
      return stale.length > 0 ? [...modules, ...stale] : undefined;
    },
  };
}
