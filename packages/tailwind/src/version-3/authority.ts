import type { ClassAuthority, Setup, ThemeToken } from '../authority/authority';
import { sortByOrder } from '../authority/class-order';
import { cachedDeclarations } from '../authority/declarations';
import type { ClassParts } from '../class-parts';
import type { LoadOptions } from '../design-system';
import { printClass } from './class-css';
import { loadConfig, type LoadedConfig } from './config-loader';
import { importTailwind3, type Context, type ResolvedConfig, type Tailwind3 } from './installation';
import { readStylesheets } from './stylesheets';
import { listTokens } from './tokens';

interface Sources {
  /** What the authority is known by: one of the two below. */
  readonly path: string;
  /** Without one, Tailwind's defaults apply. */
  readonly config: string | undefined;
  readonly stylesheets: readonly string[];
}

const STOCK_CONFIG = { content: [] };

/** The authority of a Tailwind 3 project, which is that project's own copy of Tailwind. */
export async function loadVersion3(
  sources: Sources,
  options: LoadOptions,
): Promise<ClassAuthority> {
  const tailwind = importTailwind3(sources.path);
  const loaded: LoadedConfig = sources.config
    ? loadConfig(sources.config, tailwind, options.onDependency)
    : { config: STOCK_CONFIG, imports: new Map() };
  const config = resolveConfig(loaded.config, tailwind);
  const layers = await readStylesheets(sources.stylesheets, tailwind, options);
  const createContext = (): Context => tailwind.createContext(config, [], layers.clone());
  let context = createContext();
  const { prefix, separator } = config;

  const css = new Map<string, string | undefined>();
  let classes: string[] | undefined;
  let variants: string[] | undefined;
  let tokens: ThemeToken[] | undefined;

  function cssOf(className: string): string | undefined {
    if (css.has(className)) return css.get(className);
    const printed = printClass(className, context, tailwind);
    css.set(className, printed);
    // After one `min-[…]` in another unit than the screens', a context refuses every other.
    const isRefused =
      !printed && split(className).variants.some((name) => /^m(in|ax)-\[/.test(name));
    if (isRefused) context = createContext();
    return printed;
  }
  function split(className: string): ClassParts {
    const parts = tailwind.splitAtTopLevelOnly(className, separator);
    return { prefix: '', variants: parts.slice(0, -1), utility: parts.at(-1) ?? '' };
  }
  const hasCss = (className: string): boolean => cssOf(className) !== undefined;
  const join = (outer: readonly string[], utility: string): string =>
    [...outer, utility].join(separator);
  const declarationsOf = cachedDeclarations(cssOf);
  const darkMarkers = declarationsOf(join(['dark'], '[--x:1]')).flatMap(
    ({ selector }) => selector.match(/(?<=\.)[\w-]+/g) ?? [],
  );

  return {
    version: 3,
    path: sources.path,
    prefix,
    separator,
    system: undefined,
    hasCss,
    cssOf,
    declarationsOf,
    split,
    join,

    isMarker(className) {
      if (darkMarkers.includes(className)) return true;
      const name = className.startsWith(prefix) ? className.slice(prefix.length) : '';
      return (
        /^(group|peer)(\/.+)?$/.test(name) || (name === 'not-prose' && hasCss(`${prefix}prose`))
      );
    },

    hasVariant: (variant) => hasCss(join([variant], '[--x:1]')),

    inStylesheetOrder: (list) =>
      sortByOrder(context.getClassOrder([...new Set(list)].filter(hasCss))),

    withPrefix(className) {
      const parts = split(className);
      // An arbitrary property takes none.
      if (/^!?\[/.test(parts.utility)) return className;
      return join(
        parts.variants,
        parts.utility.replace(/^!?-?/, (marks) => marks + prefix),
      );
    },

    // The list also holds a `String` object, which stands for the rules that have no class.
    listClasses: () =>
      (classes ??= context.getClassList().filter((name) => typeof name === 'string')),

    listVariants: () =>
      (variants ??= context
        .getVariants()
        .flatMap(({ name, values, hasDash }) => [
          name,
          ...values
            .filter((value) => value !== 'DEFAULT')
            .map((value) => `${name}${hasDash ? '-' : ''}${value}`),
        ])),

    listTokens: () =>
      (tokens ??= listTokens(config.theme, tailwind.resolveConfig(STOCK_CONFIG).theme)),

    describe: () => Promise.resolve(describe(config, loaded, tailwind)),
  };
}

function resolveConfig(exported: unknown, tailwind: Tailwind3): ResolvedConfig {
  if (typeof exported !== 'object' || exported === null) {
    throw new Error('it exports no Tailwind config');
  }
  const config = tailwind.resolveConfig(exported);
  if (config.separator === '-') throw new Error("Tailwind does not allow '-' as the `separator`");
  return config;
}

function describe(config: ResolvedConfig, { imports }: LoadedConfig, tailwind: Tailwind3): Setup {
  const { corePlugins } = tailwind.resolveConfig(STOCK_CONFIG);
  return {
    tailwindVersion: tailwind.version,
    important: config.important,
    content: config.content.files.filter((file) => typeof file === 'string'),
    plugins: config.plugins.map((plugin) => imports.get(plugin) ?? '(unnamed)'),
    disabledCorePlugins: corePlugins.filter((name) => !config.corePlugins.includes(name)),
  };
}
