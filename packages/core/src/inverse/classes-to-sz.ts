import { classPrefixOf } from '../class-prefix';
import type { Theme } from '../theme';
import { wordsOf } from '../transform/escape';
import { spellUtility } from './spell-utility';
import { spellVariants } from './spell-variants';
import { splitOutside } from './syntax';
import { place, type SzTree, toObject } from './sz-tree';

export interface SpelledClasses {
  /** Lowers to the classes again, given the theme's prefix. Legacy spellings come back current. */
  readonly sz: Record<string, unknown>;
  /** The classes that are in `sz` in Tailwind's own syntax, for want of a better spelling. */
  readonly raw: string[];
  /** The classes that are not in `sz`, because they lack the theme's prefix. */
  readonly unprefixed: string[];
}

export interface SpelledClass {
  readonly sz: Record<string, unknown>;
  /** Whether Tailwind's own syntax was needed. Arbitrary variants and properties do not count. */
  readonly raw: boolean;
}

/**
 * `group` and `peer` hold a value or variants, not both. A bare marker gets the key, as it has no
 * other; a named one leaves it to the variants.
 */
function contestedKeys(classes: readonly string[]): { markers: string[]; variants: string[] } {
  const keys = ['group', 'peer'];
  const markers = keys.filter((key) => classes.includes(key));
  const isUsed = (key: string): boolean => classes.some((name) => name.startsWith(`${key}-`));
  return { markers, variants: keys.filter((key) => !markers.includes(key) && isUsed(key)) };
}

/**
 * Writes a class string as one sz object that keeps every class, each with its own variant order.
 * It does not know which classes give CSS: one that is not Tailwind's is kept too.
 *
 * @param theme Tells `text-fine` from `text-primary`. Without it, an unknown token is guessed at.
 */
export function classesToSz(classString: string, theme: Theme = {}): SpelledClasses {
  const prefix = classPrefixOf(theme);
  const all = [...new Set(wordsOf(classString))];
  const isPrefixed = (name: string): boolean => name.startsWith(prefix) && name !== prefix;
  const classes = all.filter(isPrefixed).map((name) => name.slice(prefix.length));
  const contested = contestedKeys(classes);
  const tree: SzTree = new Map();
  const leftovers: string[] = [];

  /** Gives a class the best spelling that is still free, and says whether that is a raw one. */
  function add(className: string): boolean {
    const variants = splitOutside(className, ':');
    const utility = variants.pop() ?? '';
    for (const { keys, raw } of spellVariants(variants, contested.markers)) {
      for (const spelling of spellUtility(utility, theme)) {
        const path = [...keys, ...spelling.path];
        if (path.length === 1 && contested.variants.includes(path.join())) continue;
        const isStop = spelling.path.length > 1 && /^mask.*,(from|to)$/.test(spelling.path.join());
        if (place(tree, path, spelling.value, isStop)) return raw || spelling.raw;
      }
    }
    leftovers.push(className);
    return true;
  }

  const raw = classes.filter(add).map((name) => prefix + name);
  // The empty key is no variant at all, and takes a class string like any variant.
  if (leftovers.length > 0) tree.set('', leftovers.join(' '));
  return { sz: toObject(tree), raw, unprefixed: all.filter((name) => !isPrefixed(name)) };
}

/** Writes one class as sz. Only a class that lacks the theme's prefix has no spelling. */
export function classToSz(className: string, theme?: Theme): SpelledClass | undefined {
  const { sz, raw, unprefixed } = classesToSz(className, theme);
  return unprefixed.length > 0 ? undefined : { sz, raw: raw.length > 0 };
}
