import { classPrefixOf } from '@csszyx/core/class-prefix';
import { splitClass, type ClassParts } from './class-parts';
import type { DesignSystem } from './design-system';
import { isKnownKey, unknownKey } from './judge-key';
import { misplacedValue, unknownValue } from './judge-value';
import { unknownVariant, variantAsName } from './judge-variant';
import { rowsByKey } from './keys';
import { nearest } from './nearest';
import { didYouMean, quote, verdict, type Use, type Verdict } from './verdict';

interface Judged extends Use {
  readonly verdict: Verdict | undefined;
}

const judgedBySystem = new WeakMap<DesignSystem, Map<string, Judged[]>>();

/** Says what is wrong with a class, if anything, and which key or value is to blame. */
export function judge(use: Use, system: DesignSystem): Verdict | undefined {
  let byClass = judgedBySystem.get(system);
  if (!byClass) judgedBySystem.set(system, (byClass = new Map<string, Judged[]>()));
  const { className, keys } = use;
  // Neither an object nor the other classes of a string change the verdict.
  const value = typeof use.value === 'object' || keys.length === 0 ? undefined : use.value;
  const spellings = byClass.get(className) ?? [];
  for (const judged of spellings) {
    const hasSameKeys = judged.keys === keys || judged.keys.join('\n') === keys.join('\n');
    if (judged.value === value && hasSameKeys) return judged.verdict;
  }
  const verdict = judgeAnew(use, system);
  byClass.set(className, [...spellings, { className, keys, value, verdict }]);
  return verdict;
}

function judgeAnew(use: Use, system: DesignSystem): Verdict | undefined {
  const parts = splitClass(use.className, system.theme);
  if (system.hasCss(use.className)) {
    return misplacedValue(use, parts, system) ?? variantAsName(use, parts, system);
  }
  const isString = isFromClassString(use);
  // With no variant, a class from a string may well be the project's plain CSS.
  if (parts.variants.length === 0 && (isString || isMarker(parts.utility, system))) {
    return undefined;
  }
  return (
    unknownVariant(use, parts, system) ??
    (isString || isMarker(parts.utility, system)
      ? unknownClass(use, parts, system)
      : isKnownKey(use, system)
        ? unknownValue(use, parts, system)
        : unknownKey(use, system))
  );
}

/** `sz="…"`, or `{ hover: '…' }`. */
function isFromClassString({ className, keys, value }: Use): boolean {
  const key = keys.at(-1);
  if (key === undefined) return true;
  if (typeof value !== 'string' || rowsByKey().has(key)) return false;
  return value.split(/\s+/).some((word) => className.endsWith(`:${word}`));
}

/** Whether a class has CSS, or marks an element for the selectors of others. */
export function isTailwindClass(className: string, system: DesignSystem): boolean {
  const prefix = classPrefixOf(system.theme);
  if (system.hasCss(className)) return true;
  return className.startsWith(prefix) && isMarker(className.slice(prefix.length), system);
}

/** A class that has no CSS of its own, but that the selectors of others look for. */
function isMarker(utility: string, system: DesignSystem): boolean {
  return (
    /^(group|peer)(\/.+)?$/.test(utility) || (utility === 'not-prose' && system.hasUtility('prose'))
  );
}

function unknownClass({ className }: Use, parts: ClassParts, system: DesignSystem): Verdict {
  const { prefix, utility } = parts;
  const message = `${quote(className)} has no CSS.`;
  if (system.hasCss(prefix + className)) {
    return verdict('unknown-class', { message, help: `Write ${quote(prefix + className)}.` });
  }
  const help = isMarker(utility, system)
    ? `Take ${quote(utility)} out of the variant: it only marks an element.`
    : (didYouMean(nearest(utility, system.listClasses())[0]) ??
      `Declare ${quote(utility)} with \`@utility\`: variants do not work on a plain CSS class.`);
  return verdict('unknown-class', { message, help });
}
