import { dirname, join, relative, resolve } from 'node:path';
import { loadWith, type DesignSystem } from '../design-system';
import { findInstallation } from '../installation';
import { readText } from '../read-text';
import type { Resolvers } from '../resolve';
import { answersOf } from './answers';
import type { ClassAuthority, Setup } from './authority';

/** The authority of a Tailwind 4 project. `resolvers` are those that `system` was loaded with. */
export function authorityOf(system: DesignSystem, resolvers?: Resolvers): ClassAuthority {
  const answers = answersOf(system);
  return { ...answers, describe: () => describe(system, answers.prefix, resolvers) };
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
