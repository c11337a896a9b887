import { builtEntry, type Settings } from '../loader/settings';
import type { NextConfig } from './config';

type Loader = string | { readonly loader: string; readonly options?: object };

const SCRIPTS = '*.{js,jsx,mjs,ts,tsx,mts}';
/** A little wider than the compiler's `mayHoldSz`, which has the last word. */
const MAY_HOLD_SZ = /\b_*sz|\bSz|csszyx|<html/;
/** By its name, or by the path that `require.resolve` gives. */
const TAILWIND_LOADER = /@tailwindcss[\\/](turbopack|webpack)([\\/]|$)/;

/** The app's rules, with our loader on scripts, and before Tailwind's wherever that one runs. */
export function turbopackRules(config: NextConfig, settings: Settings): Record<string, unknown> {
  const options = JSON.parse(JSON.stringify({ settings })) as object;
  const loader = { loader: builtEntry('loader'), options };
  const { [SCRIPTS]: others = [], ...rules } = config.turbopack?.rules ?? {};
  // A package's `.js` is compiled already, unless `include` may name it.
  const isCompiled = { all: ['foreign', { path: /\.m?js$/ }] };
  const conditions = settings.options.include ? [] : [{ not: isCompiled }];
  const rule = {
    // Turbopack tests the text itself, so a file with no `sz` never leaves it for Node.
    condition: { all: [{ content: MAY_HOLD_SZ }, ...conditions] },
    loaders: [loader],
  };
  const extended = Object.entries(rules).map(
    ([glob, own]) => [glob, beforeTailwind(own, loader)] as const,
  );
  return { ...Object.fromEntries(extended), [SCRIPTS]: [...[others].flat(), rule] };
}

/** Whether Turbopack runs Tailwind as a loader, as in `create-next-app`, and not by PostCSS. */
export function hasTailwindLoader({ turbopack }: NextConfig): boolean {
  return Object.values(turbopack?.rules ?? {})
    .flat()
    .flatMap((item) => (hasLoaders(item) ? item.loaders : item))
    .some(isTailwind);
}

/** A rule is an object with `loaders`, or a list of such objects and of loaders. */
function beforeTailwind(rule: unknown, ours: Loader): unknown {
  if (hasLoaders(rule)) return { ...rule, loaders: beforeTailwind(rule.loaders, ours) };
  if (!Array.isArray(rule)) return rule;
  // Loaders run from last to first.
  return rule.flatMap((item: unknown) =>
    isTailwind(item) ? [item, ours] : [beforeTailwind(item, ours)],
  );
}

function hasLoaders(rule: unknown): rule is { readonly loaders: unknown } {
  return typeof rule === 'object' && rule !== null && 'loaders' in rule;
}

function isTailwind(item: unknown): boolean {
  const name = (item as { loader?: unknown } | null)?.loader ?? item;
  return typeof name === 'string' && TAILWIND_LOADER.test(name);
}
