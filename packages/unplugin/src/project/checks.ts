import type { ClassUse } from '@csszyx/compiler';
import { ambiguousTokens, type DiagnosticLevels, type Finding, type Theme } from '@csszyx/core';
import { judge, nearestEntries, type DesignSystem } from '@csszyx/tailwind';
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

/** The entries by which a module was found to have no problem. A dev server asks after each edit. */
const passed = new WeakMap<CompiledModule, readonly Entry[]>();

/** What the compiler found in a module, and each of its classes that will have no CSS. */
export function checkModule(module: CompiledModule, context: CheckContext): Problem[] {
  if (context.unscannable.size === 0 && passed.get(module) === context.entries) return [];
  const problems = problemsIn(module, context);
  if (problems.length === 0) passed.set(module, context.entries);
  return problems;
}

function problemsIn({ path, result, reads }: CompiledModule, context: CheckContext): Problem[] {
  const { diagnostics, uses } = result;
  const files = [result.file, ...reads.map(({ file }) => file)];
  const found = diagnostics.map((diagnostic) => ({
    ...diagnostic,
    source: files.find((file) => file?.filename === diagnostic.filename)?.source,
  }));
  if (uses.length === 0) return found;
  const nearest = nearestEntries(path, context.entries);
  const systems = nearest.flatMap(({ system }) => system ?? []);
  const isSuspect = (use: ClassUse): boolean =>
    context.unscannable.has(use.className) || systems.every((system) => judge(use, system));
  return systems.length > 0
    ? [...found, ...uses.filter(isSuspect).flatMap((use) => checkUse(use, systems, context))]
    : [...found, ...nearest.flatMap((entry) => checkEntry(entry, context))];
}

function checkUse(use: ClassUse, systems: DesignSystem[], context: CheckContext): Problem[] {
  const { className } = use;
  const { root, levels, entries, unscannable } = context;
  const verdicts = systems.map((system) => judge(use, system));
  const [verdict] = verdicts;

  if (!verdict || verdicts.includes(undefined)) {
    if (!unscannable.has(className)) return [];
    const finding: Finding = {
      code: 'unscannable-class',
      message: `Tailwind cannot read \`${className}\` from any source, so it would have no CSS.`,
      help: 'Close its quotes, or move the declaration into an `@utility`.',
    };
    return problemAt(finding, use.valuePlace, levels);
  }

  const place =
    (verdict.keyIndex !== undefined && use.keyPlaces[verdict.keyIndex]) || use.valuePlace;
  // Which stylesheets a page loads is the app's business, so this one may well style it.
  const other = entries.find(({ system }) => system && !judge(use, system));
  if (!other) return problemAt(verdict.finding, place, levels);
  const nearest = systems.map(({ path }) => relativePath(root, path)).join(' or ');
  const finding: Finding = {
    code: 'foreign-class',
    message: `\`${className}\` has CSS in ${relativePath(root, other.path)}, but not in ${nearest}.`,
    help: 'Share its theme between the two, unless every page that uses it loads the first.',
  };
  return problemAt(finding, place, levels);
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
    .filter(({ result }) => result.uses.length > 0)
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
