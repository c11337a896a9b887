import { classesOf } from '../transform/classes-of';
import { camelCase } from '../vocabulary/camel-case';
import type { KeyRow } from '../vocabulary/row';
import { VOCABULARY } from '../vocabulary/vocabulary';
import { recipeOf, type Recipe } from './recipe';

/** How a key takes a value that is known only at run time. */
export interface RuntimeValue {
  /** The export of the runtime's `internal` entry that turns the value into CSS. */
  readonly converter: string;
  /** The theme variables that this CSS may name, with no prefix: `--spacing`, `--color-*`. */
  readonly themeVariables: readonly string[];
}

export interface Converter {
  readonly name: string;
  readonly recipe: Recipe;
  readonly rows: KeyRow[];
}

/** The converter for the `op` of a colour, whose numbers mean something else. */
const RESERVED_NAME = '__szOpacity';

/** One converter for each distinct recipe, named after the property of its first key. */
export function converters(): Converter[] {
  const byRecipe = new Map<string, Converter>();
  const names = new Set([RESERVED_NAME]);
  for (const row of VOCABULARY) {
    const recipe = recipeOf(row);
    if (!recipe) continue;
    const id = JSON.stringify(recipe);
    let converter = byRecipe.get(id);
    if (!converter) {
      const property = row.properties.length === 1 ? row.properties[0] : undefined;
      let name = nameOf(property?.replace(/^-+(tw|webkit)-/, '') ?? row.key);
      if (names.has(name)) name = nameOf(row.key);
      if (names.has(name)) name += 'Value';
      names.add(name);
      byRecipe.set(id, (converter = { name, recipe, rows: [] }));
    }
    converter.rows.push(row);
  }
  return [...byRecipe.values()];
}

function nameOf(words: string): string {
  return `__sz${camelCase(words).replace(/^./, (letter) => letter.toUpperCase())}`;
}

function themeVariablesOf({ scale, namespaces, keywords }: Recipe): string[] {
  return [
    ...(scale === 'spacing' || scale === 'leading' ? ['--spacing'] : []),
    ...namespaces.map((namespace) => `--${namespace}-*`),
    ...(scale === 'color' ? ['--opacity-*'] : []),
    ...Object.values(keywords).flatMap((css) => /^--[\w-]+/.exec(css) ?? []),
  ];
}

/** Whether the key's class for `--x` reads that variable, and does not take the name as a word. */
function readsVariable({ key }: KeyRow): boolean {
  return classesOf({ [key]: '--x' }).some((name) => name.includes('--x)'));
}

let byKey: Map<string, RuntimeValue> | undefined;

/** `undefined` for a key whose values no variable can stand for. For build time only. */
export function runtimeValueOf(key: string): RuntimeValue | undefined {
  byKey ??= new Map(
    converters().flatMap(({ name, recipe, rows }) => {
      const value = { converter: name, themeVariables: themeVariablesOf(recipe) };
      return rows
        .filter(readsVariable)
        .flatMap((row) => [row.key, ...row.aliases].map((key) => [key, value] as const));
    }),
  );
  return byKey.get(key);
}
