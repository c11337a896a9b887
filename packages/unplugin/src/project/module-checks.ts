import type { ClassUse, Spelling } from '@csszyx/compiler';
import type { Finding } from '@csszyx/core';
import { judge, nearestEntries, type DesignSystem } from '@csszyx/tailwind';
import type { CompiledModule } from './compile-module';
import type { Entry } from './entries';
import { checkEntry, type CheckContext } from './entry-checks';
import { relativePath } from './paths';
import { problemAt, type Problem } from './problems';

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
  const { diagnostics, classes, spellings } = result;
  const files = [result.file, ...reads.map(({ file }) => file)];
  const found = diagnostics.map((diagnostic) => ({
    ...diagnostic,
    source: files.find((file) => file?.filename === diagnostic.filename)?.source,
  }));
  if (classes.size === 0) return found;
  const nearest = nearestEntries(path, context.entries);
  const systems = nearest.flatMap(({ system }) => system ?? []);
  const isSound = (system: DesignSystem): boolean => !!spellings && areSound(spellings, system);
  if (context.unscannable.size === 0 && systems.some(isSound)) return found;
  const isSuspect = (use: ClassUse): boolean =>
    context.unscannable.has(use.className) || systems.every((system) => judge(use, system));
  return systems.length > 0
    ? [...found, ...result.uses.filter(isSuspect).flatMap((use) => checkUse(use, systems, context))]
    : [...found, ...nearest.flatMap((entry) => checkEntry(entry, context))];
}

const soundBySystem = new WeakMap<DesignSystem, WeakSet<Spelling>>();

function areSound(spellings: readonly Spelling[], system: DesignSystem): boolean {
  const sound = soundBySystem.get(system) ?? new WeakSet();
  soundBySystem.set(system, sound);
  const unjudged = spellings.filter((spelling) => !sound.has(spelling));
  return unjudged.every((spelling) => !judge(spelling, system) && sound.add(spelling));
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
