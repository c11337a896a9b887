import { nearestEntries } from '@csszyx/tailwind';
import type { Plugin } from 'vite';
import { DYNAMIC_STATE, dynamicSpecifier, sheetSpecifier } from '../project/dynamic-modules';
import { pathOf } from '../project/paths';
import type { Project } from '../project/project';

/** A static import that names `dynamic`, or all of the entry. */
const IMPORTS_DYNAMIC =
  /^\s*import\s*(\{[^}]*\bdynamic\b[^}]*\}|\*\s*as\s+\w+)\s*from\s*['"](csszyx|@csszyx)\/dynamic['"]/m;

/** The next call to `dynamic()` finds a new source, and so compiles the new stylesheet. */
const ACCEPT_SHEET = `import.meta.hot?.accept((sheet) => {
  const state = ${DYNAMIC_STATE};
  if (sheet) state.source = { load: async () => sheet.default };
  state.injector?.want([]);
});
`;

/** What `dynamic()` needs of Vite alone: components of other languages, and hot updates. */
export function dynamicPlugin(getProject: () => Project): Plugin[] {
  const wire: Plugin = {
    name: 'csszyx:dynamic',
    enforce: 'post',

    transform: {
      // By now a Vue, Svelte or Astro file is a script, though the compiler may never have seen it.
      filter: { code: 'csszyx/dynamic' },
      async handler(code, id) {
        const project = getProject();
        const isWired = code.includes('virtual:csszyx/dynamic/');
        if (isWired || project.host.isLibrary || !IMPORTS_DYNAMIC.test(code)) return undefined;
        await project.settled();
        const [entry] = nearestEntries(pathOf(id), project.entries);
        if (!entry) return undefined;
        const specifier = dynamicSpecifier(project.entries.indexOf(entry));
        return { code: `${code}\nimport ${JSON.stringify(specifier)};\n`, map: null };
      },
    },
  };

  const serve: Plugin = {
    name: 'csszyx:dynamic-updates',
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

  return [wire, serve];
}
