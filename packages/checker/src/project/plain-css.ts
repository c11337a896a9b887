import { dirname } from 'node:path';
import { resolveStylesheet, type Resolvers } from '@csszyx/tailwind';
import type { FileFacts } from './file-facts';
import { STYLESHEET } from './listing';
import type { ScriptedClasses } from './scan-script';

/** What a project's stylesheets hold besides Tailwind, and the classes that its scripts name. */
export interface PlainCss extends ScriptedClasses {
  /** Each class, with a file that has a rule for it. */
  readonly classes: ReadonlyMap<string, string>;
  readonly variables: ReadonlySet<string>;
  /** The files that gave any of it, and those that an import of theirs reaches. */
  readonly files: readonly string[];
}

interface CollectOptions {
  readonly factsOf: (path: string) => FileFacts;
  readonly isExcluded: (path: string) => boolean;
  readonly resolvers: Resolvers;
  readonly watch: (path: string) => void;
}

/** Reads some files, and every stylesheet that they import. */
export async function collectPlainCss(
  paths: readonly string[],
  { factsOf, isExcluded, resolvers, watch }: CollectOptions,
): Promise<PlainCss> {
  const parts: PlainCss[] = [];
  const queue = new Set(paths);
  for (const path of queue) {
    watch(path);
    const { classes, variables, imports, hooks, scripted } = factsOf(path);
    const hasStyles = classes.size > 0 || variables.size > 0 || STYLESHEET.test(path);
    if (hasStyles || scripted.size > 0) {
      const named = new Map(Array.from(classes, (name) => [name, path]));
      parts.push({ classes: named, variables, hooks, scripted, files: hasStyles ? [path] : [] });
    }
    for (const specifier of imports) {
      if (/^(tailwindcss(\/|$)|\w+:|\/)/.test(specifier)) continue;
      const file = await resolveStylesheet(
        specifier.replace(/^~(?!\/)/, ''),
        dirname(path),
        resolvers,
      );
      if (file && STYLESHEET.test(file) && !isExcluded(file)) queue.add(file);
    }
  }
  return joinPlainCss(parts);
}

export function joinPlainCss(parts: readonly PlainCss[]): PlainCss {
  return {
    classes: new Map(parts.flatMap(({ classes }) => [...classes])),
    variables: new Set(parts.flatMap(({ variables }) => [...variables])),
    hooks: new Set(parts.flatMap(({ hooks }) => [...hooks])),
    scripted: new Set(parts.flatMap(({ scripted }) => [...scripted])),
    files: [...new Set(parts.flatMap(({ files }) => files))],
  };
}
