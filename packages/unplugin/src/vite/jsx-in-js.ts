import type { Plugin } from 'vite';
import type { CompiledModule } from '../project/compile-module';

/** Vite 8 reads no JSX in a `.js` file, so for those that hold `sz` we ask its compiler to. */
export function jsxInJs(moduleOf: (id: string) => CompiledModule | undefined): Plugin {
  let hasOxc = false;
  return {
    name: 'csszyx:jsx-in-js',
    enforce: 'pre',

    config() {
      // Vite 6 gives this hook no context.
      hasOxc = Boolean((this as typeof this | undefined)?.meta.rolldownVersion);
      if (!hasOxc) return undefined;
      // The search for dependencies would stop at the first such file.
      return { optimizeDeps: { rolldownOptions: { moduleTypes: { '.js': 'jsx' } } } };
    },

    transform: {
      filter: { id: /\.m?js(\?|$)/, code: '<' },
      async handler(code, id) {
        const module = moduleOf(id);
        const { oxc, build, command } = this.environment.config;
        // A file that needed Babel here needs the project's own Babel step next.
        const isOurs = module?.parser === 'oxc' && module.result.transformed;
        if (!hasOxc || !oxc || !isOurs || code !== module.result.code) return undefined;
        const { transformWithOxc } = await import('vite');
        const result = await transformWithOxc(code, id, {
          lang: 'jsx',
          // Vite's own pass adds Fast Refresh.
          jsx: typeof oxc.jsx === 'object' ? { ...oxc.jsx, refresh: false } : oxc.jsx,
          sourcemap: command === 'serve' || Boolean(build.sourcemap),
        });
        return { code: result.code, map: result.map ?? null };
      },
    },
  };
}
