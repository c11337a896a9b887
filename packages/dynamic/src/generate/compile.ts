import type { PortableStylesheet } from '@csszyx/core';
import { compile } from 'tailwindcss';
import { reportOnce } from '../report';

export type Compiler = Awaited<ReturnType<typeof compile>>;
type Options = NonNullable<Parameters<typeof compile>[1]>;
type LoadedModule = Awaited<ReturnType<NonNullable<Options['loadModule']>>>['module'];

// Only that for `color-mix()`. The one for `@property` is for browsers older than Tailwind 4 asks
// for, and brings a layer that would have to come before the page's.
const POLYFILLS = 2;

/** Each call of the result's `build` adds to the classes of all calls before it. */
export function compileStylesheet({
  css,
  imports,
  modules,
}: PortableStylesheet): Promise<Compiler> {
  return compile(css, {
    base: '0',
    polyfills: POLYFILLS,
    async loadStylesheet(path, base) {
      return { path, ...(find(imports, base, path) ?? { base, content: await stockFile(path) }) };
    },
    async loadModule(path, base, kind) {
      try {
        const load = find(modules, base, path);
        if (!load) throw new Error('it is not among the `modules` of `configureDynamic`');
        const loaded = (await load()) as { default?: LoadedModule };
        return { path, base, module: loaded.default ?? (loaded as LoadedModule) };
      } catch (error) {
        const reason = error instanceof Error ? error.message : String(error);
        reportOnce(
          `dynamic() goes on without \`@${kind} '${path}'\`, so what that adds has no CSS: ${reason}.`,
        );
        return { path, base, module: kind === 'plugin' ? () => undefined : {} };
      }
    },
  });
}

function find<Item>(
  items: Readonly<Record<string, Item>>,
  base: string,
  specifier: string,
): Item | undefined {
  const key = [`${base} ${specifier}`, specifier].find((each) => Object.hasOwn(items, each));
  return key === undefined ? undefined : items[key];
}

/** Tailwind's own stylesheets, less the preflight, which is the page's to bring. */
async function stockFile(specifier: string): Promise<string> {
  switch (specifier.replace(/\.css$/, '')) {
    case 'tailwindcss/preflight':
      return '';
    case 'tailwindcss/utilities':
      return '@tailwind utilities;';
    case 'tailwindcss/theme':
      return (await import('./stock-theme.generated')).STOCK_THEME;
    case 'tailwindcss':
    case 'tailwindcss/index':
      return `@layer theme, base, components, utilities;
        @layer theme { ${await stockFile('tailwindcss/theme')} }
        @layer utilities { @tailwind utilities; }`;
    default:
      throw new Error(
        `it imports '${specifier}'. Add that file's text to the \`imports\` of \`configureDynamic\`.`,
      );
  }
}
