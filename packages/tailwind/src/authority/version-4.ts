import { dirname, join, relative, resolve } from 'node:path';
import { splitClass } from '../class-parts';
import { loadWith, type DesignSystem } from '../design-system';
import { findInstallation } from '../installation';
import { isTailwindClass } from '../judge';
import { readText } from '../read-text';
import type { Resolvers } from '../resolve';
import type { ClassAuthority, Setup } from './authority';
import { cachedDeclarations } from './declarations';

/** The authority of a Tailwind 4 project. `resolvers` are those that `system` was loaded with. */
export function authorityOf(system: DesignSystem, resolvers?: Resolvers): ClassAuthority {
  const prefix = system.theme.prefix ? `${system.theme.prefix}:` : '';
  return {
    version: 4,
    path: system.path,
    prefix,
    separator: ':',
    system,
    hasCss: (className) => system.hasCss(className),
    cssOf: (className) => system.cssOf(className),
    isMarker: (className) => !system.hasCss(className) && isTailwindClass(className, system),
    hasVariant: (variant) => system.hasCss(`${prefix}${variant}:[--x:1]`),
    declarationsOf: cachedDeclarations((className) => system.cssOf(className)),
    inStylesheetOrder: (classes) => system.inStylesheetOrder(classes),
    split: (className) => splitClass(className, system.theme.prefix),
    join: (variants, utility) => prefix + [...variants, utility].join(':'),
    withPrefix: (className) => prefix + className,
    listClasses: () => system.listClasses(),
    listVariants: () => system.listVariants(),
    listTokens: () => system.listTokens(),
    describe: () => describe(system, prefix, resolvers),
  };
}

async function describe(
  system: DesignSystem,
  prefix: string,
  resolvers?: Resolvers,
): Promise<Setup> {
  const root = dirname(system.path);
  const { compile, folder } = await findInstallation(root);
  const plugins: string[] = [];
  const compiler = await loadWith(
    (css, loaders) =>
      compile(css, {
        ...loaders,
        loadModule(specifier, base, kind?: string) {
          if (kind === 'plugin') plugins.push(specifier);
          return loaders.loadModule(specifier, base);
        },
      }),
    system.path,
    { root, resolvers },
  );
  const start =
    compiler.root && compiler.root !== 'none' ? [{ ...compiler.root, negated: false }] : [];
  const manifest = readText(join(folder, 'package.json')).text;
  return {
    tailwindVersion: (JSON.parse(manifest) as { version: string }).version,
    important: system.cssOf(`${prefix}[color:red]`)?.includes('!important') ?? false,
    content: [...start, ...compiler.sources].map(
      ({ base, pattern, negated }) =>
        (negated ? '!' : '') + (relative(root, resolve(base, pattern)) || '.'),
    ),
    plugins,
    disabledCorePlugins: [],
  };
}
