import { ambiguousTokens, type DiagnosticLevels, type Finding, type Theme } from '@csszyx/core';
import type { CompiledModule } from './compile-module';
import type { Entry } from './entries';
import { relativePath } from './paths';
import { problemAt, type Problem } from './problems';

export interface CheckContext {
  readonly root: string;
  readonly levels: DiagnosticLevels;
  /** The entries to judge by. */
  readonly entries: readonly Entry[];
  readonly unscannable: ReadonlySet<string>;
}

type EntryContext = Pick<CheckContext, 'root' | 'levels'>;

/** Says why an entry failed to load, if it did. */
export function checkEntry(entry: Entry, context: EntryContext): Problem[] {
  if (entry.failure === undefined) return [];
  const reason = entry.failure.replace(/\s+/g, ' ').replace(/\.? ?$/, '');
  const finding: Finding = {
    code: 'broken-entry',
    message: `This entry stylesheet failed to load: ${reason}.`,
    help: reason.includes("'tailwindcss")
      ? 'Install `tailwindcss` 4.1 or later.'
      : 'Correct it, or name the right stylesheet in the `css` option.',
  };
  return problemInEntry(finding, entry, context);
}

/** A problem with a stylesheet as a whole. */
export function problemInEntry(
  finding: Finding,
  { path, source }: Pick<Entry, 'path' | 'source'>,
  { root, levels }: EntryContext,
): Problem[] {
  const file = { filename: relativePath(root, path), source };
  return problemAt(finding, { file, start: 0, end: source.search(/$/m) }, levels);
}

/** Given once, at the first use of `sz`, if the project has no entry at all. */
export function checkHasEntry(
  modules: readonly CompiledModule[],
  context: CheckContext,
): Problem[] {
  if (context.entries.length > 0) return [];
  const [first] = modules
    .filter(({ result }) => result.classes.size > 0)
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const use = first?.result.uses[0];
  const finding: Finding = {
    code: 'missing-entry',
    message: 'No stylesheet of this project imports Tailwind, so `sz` would give no CSS.',
    help: "Import a stylesheet that holds `@import 'tailwindcss';`, or name yours in the `css` option.",
  };
  return use ? problemAt(finding, use.keyPlaces[0] ?? use.valuePlace, context.levels) : [];
}

/** Tokens named like one of Tailwind's keywords, once the app has any `sz`. */
export function checkTokens(modules: readonly CompiledModule[], context: CheckContext): Problem[] {
  if (modules.length === 0) return [];
  return context.entries.flatMap(({ path, source, theme }) =>
    (theme?.tokens ? ambiguousIn(theme) : []).flatMap(({ variable, classes }) => {
      const finding: Finding = {
        code: 'ambiguous-token',
        message: `\`${variable}\` gives \`${classes.join('`, `')}\` a second meaning, so merging never removes it.`,
        help: 'Rename the token.',
      };
      const start = Math.max(source.indexOf(variable), 0);
      const file = { filename: relativePath(context.root, path), source };
      return problemAt(finding, { file, start, end: start + variable.length }, context.levels);
    }),
  );
}

const ambiguousByTheme = new WeakMap<Theme, ReturnType<typeof ambiguousTokens>>();

function ambiguousIn(theme: Theme): ReturnType<typeof ambiguousTokens> {
  const tokens = ambiguousByTheme.get(theme) ?? ambiguousTokens(theme);
  ambiguousByTheme.set(theme, tokens);
  return tokens;
}
