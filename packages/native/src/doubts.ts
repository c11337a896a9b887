import type { Finding } from '@csszyx/core';
import type { Cascade } from './css/cascade';
import type { Rule } from './css/rules';
import { isVariable, variablesIn } from './css/variables';
import type { Target } from './targets/target';

/** The classes that are in the style, but do less there than they would on a page. */
export function doubtsAbout(
  rules: readonly Rule[],
  cascade: Cascade,
  target: Target,
): Map<string, Finding> {
  const read = cascade.inputsOf(cascade.properties);
  const everything = rules.flatMap(({ conditions }) => conditions);
  const hasEffect = ({ property }: Rule): boolean =>
    isVariable(property) ? read.has(property) : cascade.valueOf(property, everything) !== undefined;
  const doubts = new Map<string, Finding>();
  for (const className of new Set(rules.map((rule) => rule.className))) {
    const own = rules.filter((rule) => rule.className === className);
    const inputs = cascade.inputsOf(own.flatMap(({ value }) => variablesIn(value)));
    const flattened = [...inputs].find(
      (name) => cascade.flattened.has(name) && !cascade.owns(name),
    );
    if (!own.some(hasEffect)) {
      doubts.set(className, {
        code: 'incomplete-class',
        message: `\`${className}\` has no effect: it works with another class, which this call lacks.`,
        help: 'Put the two in one `tw()` call, as in `ring-2 ring-sky-500`.',
      });
    } else if (flattened) {
      doubts.set(className, {
        code: 'incomplete-class',
        message: `\`${className}\` takes the base value of \`${flattened}\`: ${target.name} cannot switch to its others.`,
        help: "Choose between tokens in JavaScript: `tw(isDark ? 'bg-black' : 'bg-white')`.",
      });
    }
  }
  return doubts;
}
