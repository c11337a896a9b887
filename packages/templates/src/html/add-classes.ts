import type { MagicString } from 'magic-string';
import type { Attribute } from '../attributes';
import { escapeAttribute } from './escape';

/** The classes of a decoded `class` attribute. Only ASCII white space parts them. */
export function classesIn(value: string): string[] {
  return value.match(/[^\t\n\f\r ]+/g) ?? [];
}

/**
 * Adds to a `class` attribute those of `classes` that it lacks.
 *
 * @param original The text that the classes come from, as `escapeAttribute` takes it.
 */
export function addClasses(
  draft: MagicString,
  target: Attribute,
  { classes, original = '' }: { classes: readonly string[]; original?: string },
): void {
  // A class between `{% if %}` and its end may never be printed.
  const present = new Set(target.islands.length > 0 ? [] : classesIn(target.value));
  const missing = classes.filter((name) => !present.has(name));
  if (missing.length === 0) return;
  const quote = target.quote || '"';
  const added = escapeAttribute(missing.join(' '), quote, original);
  const written = draft.original.slice(target.valueSpan.start, target.valueSpan.end);
  const old = target.quote ? written : written.replaceAll('"', '&quot;');
  // `{{ a -}}` swallows the space after it.
  const trimsEnd = /[-~_][%}][>}]\s*$/.test(old);
  const value = trimsEnd
    ? `${added} ${old}`
    : `${old}${/[^\t\n\f\r ]$/.test(old) ? ' ' : ''}${added}`;
  const name = draft.original.slice(target.start, target.start + target.name.length);
  draft.update(target.start, target.end, `${name}=${quote}${value}${quote}`);
}
