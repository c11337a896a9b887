import { dirname, resolve } from 'node:path';
import { tsConfigsIn } from '@csszyx/tailwind/ts-configs';
import { ResolverFactory, type NapiResolveOptions } from 'oxc-resolver';
import type { Settings } from './settings';

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts', '.json'];

type Aliases = Pick<Settings, 'root' | 'alias' | 'mappers' | 'extensions'>;

/** Resolves imports where no bundler can be asked: by aliases, tsconfig `paths` and packages. */
export class DiskResolver {
  readonly #resolvers: readonly ResolverFactory[];
  readonly #mappers: NonNullable<Settings['mappers']>;

  constructor({ root, alias = {}, mappers = [], extensions = EXTENSIONS }: Aliases) {
    this.#mappers = mappers;
    const fromRoot = (target: string): string =>
      target.startsWith('.') ? resolve(root, target) : target;
    const options: NapiResolveOptions = {
      alias: Object.fromEntries(Object.entries(alias).map(([key, to]) => [key, to.map(fromRoot)])),
      extensions: [...extensions],
      extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.mjs': ['.mjs', '.mts'] },
      conditionNames: ['import', 'module'],
      mainFields: ['module', 'main'],
    };
    const [configFile] = tsConfigsIn(root);
    // A tsconfig that cannot be read fails every look-up, so one resolver goes without.
    this.#resolvers = [
      ...(configFile
        ? [{ ...options, tsconfig: { configFile, references: 'auto' as const } }]
        : []),
      options,
    ].map((settings) => new ResolverFactory(settings));
  }

  resolve(specifier: string, importer: string): string | undefined {
    for (const request of this.#mapped(specifier)) {
      for (const resolver of this.#resolvers) {
        const { path } = resolver.sync(dirname(importer), request);
        if (path) return path;
      }
    }
    return undefined;
  }

  #mapped(specifier: string): string[] {
    for (const [pattern, targets] of this.#mappers) {
      const match = new RegExp(pattern).exec(specifier);
      if (!match) continue;
      const groupOf = (_: string, index: string): string => match[Number(index)] ?? '';
      return [targets].flat().map((target) => target.replace(/\$(\d+)/g, groupOf));
    }
    return [specifier];
  }

  /** After files came or went. */
  forget(): void {
    for (const resolver of this.#resolvers) resolver.clearCache();
  }
}
