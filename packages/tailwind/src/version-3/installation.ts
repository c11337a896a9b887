import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { ChildNode, Root } from 'postcss';
import { findUp } from '../find-up';

/** A config, with its presets and Tailwind's defaults merged in. */
export interface ResolvedConfig {
  readonly prefix: string;
  readonly separator: string;
  readonly important: boolean | string;
  readonly content: { readonly files: readonly unknown[] };
  readonly corePlugins: readonly string[];
  readonly plugins: readonly unknown[];
  readonly theme: Readonly<Record<string, unknown>>;
}

type SortedRule = readonly [place: unknown, rule: ChildNode];

export interface Context {
  readonly offsets: { sort(rules: readonly SortedRule[]): SortedRule[] };
  getClassList(): unknown[];
  getClassOrder(classes: readonly string[]): [string, bigint | null][];
  getVariants(): { name: string; values: string[]; hasDash: boolean }[];
}

type Step = (context: Context) => (root: Root) => void;

/** The parts of an installed Tailwind 3 that we call. Version 3 is finished, so they stay put. */
export interface Tailwind3 {
  readonly version: string;
  /** Loads its files and its dependencies. */
  readonly require: NodeJS.Require;
  /** Its own PostCSS, whose nodes it tells from plain objects. */
  readonly parse: (css: string, options?: { from: string; map: false }) => Root;
  readonly resolveConfig: (config: unknown) => ResolvedConfig;
  readonly createContext: (config: ResolvedConfig, content: [], css: Root) => Context;
  readonly generateRules: (classes: Set<string>, context: Context) => SortedRule[];
  readonly splitAtTopLevelOnly: (text: string, separator: string) => string[];
  /** What the build does to generated rules, in its order. */
  readonly steps: readonly Step[];
}

const STEPS = [
  'partitionApplyAtRules',
  'expandApplyAtRules',
  'evaluateTailwindFunctions',
  'substituteScreenAtRules',
  'collapseAdjacentRules',
  'collapseDuplicateDeclarations',
];

const MANIFEST = join('node_modules', 'tailwindcss', 'package.json');

/** The `tailwindcss` of the project in `folder`. Node's own look-up would also try `NODE_PATH`. */
export function installedTailwind(
  folder: string,
): { manifest: string; version: string } | undefined {
  const owner = findUp(MANIFEST, folder);
  if (!owner) return undefined;
  const manifest = join(owner, MANIFEST);
  const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string };
  return { manifest, version };
}

/** @throws If the project of `configPath` has no Tailwind 3.3 or 3.4. */
export function importTailwind3(configPath: string): Tailwind3 {
  const installed = installedTailwind(dirname(configPath));
  if (!installed) {
    throw new Error("`tailwindcss` is not installed: install the project's dependencies");
  }
  const { manifest, version } = installed;
  if (!/^3\.[3-9]/.test(version)) {
    throw new Error(
      parseInt(version) > 3
        ? `the project has Tailwind ${version}, which reads a config only through \`@config\`: name the entry stylesheet`
        : `the project has Tailwind ${version}: update it to 3.3 or later`,
    );
  }
  const require = createRequire(realpathSync(manifest));
  const part = <Name extends keyof Tailwind3>(file: string, name: Name): Tailwind3[Name] =>
    (require(file) as Tailwind3)[name];
  return {
    version,
    require,
    parse: part('postcss', 'parse'),
    resolveConfig: require('./resolveConfig') as Tailwind3['resolveConfig'],
    createContext: part('./lib/lib/setupContextUtils', 'createContext'),
    generateRules: part('./lib/lib/generateRules', 'generateRules'),
    splitAtTopLevelOnly: part('./lib/util/splitAtTopLevelOnly', 'splitAtTopLevelOnly'),
    steps: STEPS.map((name) => (require(`./lib/lib/${name}`) as { default: Step }).default),
  };
}
