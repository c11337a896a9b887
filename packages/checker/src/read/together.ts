import type { Span } from '@csszyx/core';
import type { ClassToken } from './reading';

/** Whether one of two tokens of a list never applies without the other, and neither overrides. */
export function together(a: ClassToken, b: ClassToken): boolean {
  if (!a.layer || a.layer.merger !== b.layer?.merger || a.layer.index === b.layer.index) {
    return implies(a, b) || implies(b, a);
  }
  // Under a condition, a repeat may be there to win back what an earlier layer overrode.
  return a.name === b.name && implies(a, b) && implies(b, a);
}

/** What to delete of a class that is written twice, if the element then surely looks the same. */
export function removalOfRepeat(first: ClassToken, second: ClassToken): Span | undefined {
  // A merger lets the last win, so there only the first is idle.
  const [idle, kept] =
    mayBeMerged(first) || mayBeMerged(second) ? [first, second] : [second, first];
  if (idle.span.start === kept.span.start) return undefined;
  if (idle.stringStart === kept.stringStart) return implies(idle, kept) ? idle.removal : undefined;
  // A variable may have other users and other values, and a merger may drop what is kept.
  const isSure = !idle.variable && !kept.variable && idle.layer?.merger === kept.layer?.merger;
  return isSure && implies(idle, kept) ? idle.removal : undefined;
}

function mayBeMerged({ layer, variable }: ClassToken): boolean {
  return layer !== undefined || variable !== undefined;
}

/** Whether `a` never applies without `b`. */
export function implies(a: ClassToken, b: ClassToken): boolean {
  return b.conditions.every((condition) => a.conditions.includes(condition));
}
