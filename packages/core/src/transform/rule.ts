import { kebabCase, nameOfKey } from './kebab-case';
import { KEY_TABLE } from './tables.generated';
import { SHORT_ROOT } from './traits';

/** What lowering needs to know of a key. */
export interface Rule {
  /** The class for `true`. */
  readonly name: string;
  readonly root: string;
  readonly traits: string;
  readonly hint?: string | undefined;
  /** The key's last alias, which is its CSS property where it has the trait PROPERTY. */
  readonly property?: string;
  /** Values with a class of their own, or with none where a keyword only needs to be known. */
  readonly classes?: ReadonlyMap<string | undefined, string | undefined>;
}

let rules: Map<string, Rule> | undefined;

function readTable(): Map<string, Rule> {
  const table = new Map<string, Rule>();
  for (const row of KEY_TABLE.split('\n')) {
    const [keys = '', traits = '', root, hint, ...pairs] = row.split(',');
    const names = keys.split(' ');
    const name = kebabCase(names[0] ?? '');
    const rule: Rule = {
      name,
      root: root || (traits.includes(SHORT_ROOT) ? name.replace(/-\w+$/, '') : name),
      traits,
      hint,
      property: names.at(-1),
      classes: new Map(pairs.map((pair) => pair.split('=') as [string, string?])),
    };
    for (const key of names) table.set(key, rule);
  }
  return table;
}

/** The rule of a key that the plain rule does not cover. */
export function listedRule(key: string): Rule | undefined {
  return (rules ??= readTable()).get(key);
}

export function plainRule(root: string, traits = '', hint?: string): Rule {
  return { name: root, root, traits, hint };
}

export function ruleOf(key: string): Rule {
  return listedRule(key) ?? plainRule(nameOfKey(key));
}
