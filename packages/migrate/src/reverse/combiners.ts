import {
  findBinding,
  helperOf,
  originOfImport,
  ownStatements,
  type Helper,
  type Node,
  type Path,
} from '@csszyx/compiler/syntax';
import { lexiconOf } from '../classes/lexicon';
import type { Place } from './meaning';
import type { Offer } from './new-imports';
import { hasPackage, scopeOf, type ReverseFile } from './reverse-file';

/** A function that makes one class string of several. */
export interface Combiner extends Offer {
  /** What it does after joining them. */
  readonly merge?: ((classes: string) => string) | undefined;
  /** `merge` is csszyx's own, for want of the real one. */
  readonly isGuess?: boolean;
}

const USUAL_FILES = ['lib/utils', 'lib/cn', 'utils/cn', 'utils'];
const USUAL_NAMES = ['cn', 'cx'];

/** The helpers that a site can call: the file's, then the project's, then those of packages. */
export function* combinersFor({ file, scope }: Omit<Place, 'mode'>): Generator<Combiner> {
  const { module, imports } = file;
  for (const name of topLevelNames(file)) {
    const isVisible = findBinding(module, name.name, scope)?.scope.node === module.root.node;
    const helper = isVisible ? helperOf(name, scopeOf(file, module.root)) : undefined;
    yield* combinerOf({ name: name.name, use: () => {} }, helper, file);
  }
  if (!imports.takesPackages) return;
  const own = projectHelperOf(file);
  if (own) yield* combinerOf(imports.offer(own.from, own.name), own.helper, file);
  if (hasPackage(file, 'clsx')) yield imports.offer('clsx', 'clsx');
  if (hasPackage(file, 'tailwind-merge')) {
    yield imports.offer('tailwind-merge', 'twJoin');
    yield* combinerOf(
      imports.offer('tailwind-merge', 'twMerge'),
      { does: 'merge', takes: 'arrays' },
      file,
    );
  }
}

/** The public `_szMerge`, which needs no build step. */
export function ownMerger({ file }: Omit<Place, 'mode'>): Combiner {
  const from = file.draft.source.includes('@csszyx/runtime') ? '@csszyx/runtime' : 'csszyx';
  return { ...file.imports.offer(from, '_szMerge'), merge: ownMerge(file) };
}

export function ownMerge({ options }: ReverseFile): (classes: string) => string {
  const { merge } = lexiconOf(options.system);
  return (classes) => merge([classes]);
}

/** Whether a helper takes a list of strings, falsy values and arrays, and gives a string. */
export function takesList(helper: Helper | undefined): helper is Helper {
  return helper !== undefined && !/cva|tv/.test(helper.does) && /arrays|flags/.test(helper.takes);
}

function combinerOf(offer: Offer, helper: Helper | undefined, file: ReverseFile): Combiner[] {
  if (!takesList(helper)) return [];
  if (helper.does === 'join') return [offer];
  const twMerge =
    helper.does === 'merge' ? file.options.loadTwMerge?.(file.module.file.filename) : undefined;
  return [{ ...offer, merge: twMerge ?? ownMerge(file), isGuess: !twMerge }];
}

/** Those that could name a helper. Asking about the others would load every imported module. */
function topLevelNames({ module }: ReverseFile): (Node & { type: 'Identifier' })[] {
  const names = ownStatements(module.root).flatMap(({ node }): (Node | null)[] => {
    if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local);
    if (node.type === 'VariableDeclaration') return node.declarations.map(({ id }) => id);
    return node.type === 'FunctionDeclaration' ? [node.id] : [];
  });
  return names.flatMap((node) =>
    node?.type === 'Identifier' && /^(c[nx]|tw)|^cl|class|merge|join/i.test(node.name) ? node : [],
  );
}

interface ProjectHelper {
  readonly from: string;
  readonly name: string;
  readonly helper: Helper;
}

const projectHelpers = new WeakMap<ReverseFile, ProjectHelper | undefined>();

/** Looks where projects keep their `cn`: behind an alias, or in a folder above the file. */
function projectHelperOf(file: ReverseFile): ProjectHelper | undefined {
  if (projectHelpers.has(file)) return projectHelpers.get(file);
  const scope = scopeOf(file, file.module.root);
  const folders = ['@/', '~/', './', ...[1, 2, 3, 4].map((depth) => '../'.repeat(depth))];
  const places = folders.flatMap((folder) =>
    USUAL_FILES.flatMap((path) => USUAL_NAMES.map((name) => ({ from: folder + path, name }))),
  );
  const helperAt = (from: string, name: string): Helper | undefined => {
    const origin = originOfImport([from, name], scope);
    if (origin?.kind !== 'declaration' || origin.module.file.filename === file.module.file.filename)
      return undefined;
    const path: Path = origin.path;
    const value = path.node.type === 'VariableDeclarator' ? path.node.init : path.node;
    return value ? helperOf(value, { ...scope, module: origin.module, path }) : undefined;
  };
  let found: ProjectHelper | undefined;
  for (const { from, name } of places) {
    const helper = helperAt(from, name);
    if (!takesList(helper)) continue;
    found = { from, name, helper };
    break;
  }
  projectHelpers.set(file, found);
  return found;
}
