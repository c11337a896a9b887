import type { DynamicProject } from '@csszyx/core';
import { getState } from '@csszyx/runtime/state';
import { EMPTY_PROJECT } from './source';
import { dynamicState } from './state';

export interface DynamicOptions {
  /**
   * The text of the entry stylesheet, as you wrote it.
   * @default "@import 'tailwindcss';"
   */
  readonly css?: string;
  /** The text of each stylesheet that it imports, by specifier. Tailwind's own are built in. */
  readonly imports?: Readonly<Record<string, string>>;
  /** Each `@plugin` and `@config`, by specifier. */
  readonly modules?: Readonly<Record<string, unknown>>;
  /** The built CSS that the page links, for code that cannot read it there, such as a server. */
  readonly pageCss?: string;
}

const IMPORT_PREFIX = /@(?:import|theme)\b[^;{]*\bprefix\(([a-z]+)\)/;

/** Hands `dynamic()` the project's stylesheet, where no bundler plugin does. Call it first. */
export function configureDynamic(options: DynamicOptions): void {
  const { css = "@import 'tailwindcss';", imports = {}, modules = {}, pageCss } = options;
  for (const [name, text] of Object.entries({ css, ...imports, pageCss: pageCss ?? '' })) {
    if (typeof text !== 'string') {
      throw new TypeError(`configureDynamic: \`${name}\` must be the text of a stylesheet.`);
    }
  }
  // Classes are spelled at once, before Tailwind could say.
  const texts = [css, ...Object.values(imports)].join(';').replace(/\/\*[^]*?\*\//g, '');
  const prefix = IMPORT_PREFIX.exec(texts)?.[1];
  const state = getState();
  if (prefix) state.theme = { ...state.theme, prefix };

  async function load(): Promise<DynamicProject> {
    return {
      ...EMPTY_PROJECT,
      css,
      imports: mapValues(imports, (content) => ({ base: '0', content })),
      modules: mapValues(modules, (module) => () => Promise.resolve(module)),
      built: pageCss ? (await import('./generate/rules')).utilitiesIn(pageCss) : [],
    };
  }
  dynamicState().configured = { load };
}

function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  convert: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value)]));
}
