import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { CssUrls, type UrlOfFile } from './css-urls';
import { loadDesignSystem, loadWith, type DesignSystem, type LoadOptions } from './design-system';
import { reachesTailwind } from './entries';
import { findInstallation, type Loaders } from './installation';
import { readText } from './read-text';
import { resolveStylesheet, type Resolvers } from './resolve';

/** Makes finished stylesheets from one entry, where no bundler runs Tailwind. */
export interface CssBuilder {
  readonly system: DesignSystem;
  /** The words that Tailwind would try as classes in a text, such as that of a script. */
  candidatesIn(text: string, extension: string): string[];
  /**
   * The minified CSS for these classes and for those that the entry's `@source` lines name. Nothing
   * of an earlier call is in it.
   *
   * @param urlOf Is asked for each file that the stylesheets name in a relative `url()`.
   */
  build(candidates: Iterable<string>, urlOf: UrlOfFile): Promise<string>;
}

export interface CssBuilderOptions extends Omit<LoadOptions, 'css'> {
  /** @default stock Tailwind */
  readonly entry?: string | undefined;
  /**
   * A page's `<style type="text/tailwindcss">`, whose imports count from `folder`. It follows the
   * entry, or replaces it if it imports Tailwind itself.
   */
  readonly page?: { readonly css: string; readonly folder: string } | undefined;
}

/** Rejects with Tailwind's own error if Tailwind cannot load the stylesheet. */
export async function loadCssBuilder(given: CssBuilderOptions): Promise<CssBuilder> {
  const { compile, optimize, Scanner, folder } = await findInstallation(given.root);
  const resolvers = withStandIn(given.resolvers ?? {}, folder);
  const urls = new CssUrls(given.onDependency);
  const { path, css } = await stylesheetOf({ ...given, resolvers }, urls);
  const options = { ...given, resolvers, css };
  const system = await loadDesignSystem(path, options);

  // A compiler keeps every class that it was ever given, so each build needs a new one.
  const { first, loaders } = await loadWith(
    async (text, fromDisk) => {
      const loaders = remembering(fromDisk, urls);
      return { first: await compile(text, loaders), loaders };
    },
    path,
    options,
  );
  const candidatesIn = (content: string, extension: string): string[] =>
    content ? new Scanner({}).scanFiles([{ content, extension }]) : [];
  const matters = (name: string): boolean => name.startsWith('--') || system.hasCss(name);
  const { sources } = first;
  const sourced = (sources.length > 0 ? new Scanner({ sources }).files : [])
    .flatMap((file) => {
      given.onDependency?.(file);
      return candidatesIn(readText(file).text, extname(file).slice(1));
    })
    .filter(matters);

  // Pages of one layout mostly have the same classes.
  const built = new Map<string, Promise<string>>();
  async function buildAnew(classes: string[]): Promise<string> {
    const compiler = await compile(css, loaders);
    return optimize(compiler.build([...sourced, ...classes]), { minify: true }).code;
  }

  return {
    system,
    candidatesIn,
    async build(candidates, urlOf) {
      const classes = [...new Set(candidates)].filter(matters).sort();
      const key = classes.join(' ');
      const result = built.get(key) ?? buildAnew(classes);
      built.set(key, result);
      return urls.place(await result, urlOf);
    },
  };
}

async function stylesheetOf(
  options: CssBuilderOptions,
  urls: CssUrls,
): Promise<{ path: string; css: string }> {
  const { root, entry, page, resolvers, onDependency } = options;
  if (entry && !page) {
    onDependency?.(entry);
    return { path: entry, css: urls.anchor(readText(entry).text, dirname(entry)) };
  }
  const path = join(page?.folder ?? root, 'stylesheet.css');
  if (page && (await reachesTailwind(path, page.css, resolvers))) return { path, css: page.css };
  const imported = entry?.replaceAll('\\', '/') ?? 'tailwindcss';
  return { path, css: `@import "${imported}";\n${page?.css ?? ''}` };
}

/** A folder of pages seldom has Tailwind installed. It then gets the copy in `tailwindFolder`. */
function withStandIn(resolvers: Resolvers, tailwindFolder: string): Resolvers {
  return {
    ...resolvers,
    async stylesheet(specifier, folder) {
      const found = await resolveStylesheet(specifier, folder, resolvers);
      const part = /^tailwindcss(?:\/(\w+)(?:\.css)?)?$/.exec(specifier);
      if (found || !part) return found;
      return [join(tailwindFolder, `${part[1] ?? 'index'}.css`)].find(existsSync);
    },
  };
}

function remembering(loaders: Loaders, urls: CssUrls): Loaders {
  function once<Result>(load: (id: string, base: string) => Result): typeof load {
    const results = new Map<string, Result>();
    return (id, base) => {
      const result = results.get(`${base}\0${id}`) ?? load(id, base);
      results.set(`${base}\0${id}`, result);
      return result;
    };
  }
  return {
    base: loaders.base,
    loadStylesheet: once(async (id, base) => {
      const sheet = await loaders.loadStylesheet(id, base);
      return { ...sheet, content: urls.anchor(sheet.content, sheet.base) };
    }),
    loadModule: once((id, base) => loaders.loadModule(id, base)),
  };
}
