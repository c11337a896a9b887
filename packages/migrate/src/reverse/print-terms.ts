import type { Style } from '../print/layout';
import { printString } from '../print/print-sz';
import { atLevel, LEVEL, type Operand, type Term, type Terms } from './terms';

type Quote = Style['quote'];

/** Tailwind reads the source as it stands, so a class with an escape in it would get no CSS. */
export function printClasses(text: string, quote: Quote): string {
  const plain = printString(text, quote);
  return plain.slice(1, -1) === text || !fitsTemplate(text) ? plain : template(text, [text]);
}

export function fitsTemplate(text: string): boolean {
  return !/`|\$\{|\\$/.test(text);
}

function template(body: string, texts: readonly string[]): string {
  return `${texts.some((text) => text.includes('\\')) ? 'String.raw' : ''}\`${body}\``;
}

/** Whether it needs nothing that joins strings. */
export function isSimple(terms: Terms): boolean {
  const [term, other] = terms;
  return !other && (term?.kind !== 'choice' || (isSimple(term.ifTrue) && isSimple(term.ifFalse)));
}

/** One expression that gives a string: `` `p-4 ${on ? 'block' : ''}` ``. */
export function printExpression(terms: Terms, quote: Quote): Operand {
  const [term, other] = terms;
  if (other) {
    const isText = (each: Term): each is Term & { kind: 'classes' } =>
      each.kind === 'classes' && fitsTemplate(each.text);
    const parts = terms.map((each) =>
      isText(each) ? each.text : `\${${printExpression([each], quote).text}}`,
    );
    const texts = terms.filter(isText).map(({ text }) => text);
    return { text: template(parts.join(' '), texts), level: LEVEL.tight };
  }
  if (!term || term.kind === 'classes') {
    return { text: printClasses(term?.text ?? '', quote), level: LEVEL.tight };
  }
  if (term.kind === 'choice') {
    const branch = (each: Terms): Operand => printExpression(each, quote);
    return conditional(term.test, branch(term.ifTrue), branch(term.ifFalse));
  }
  if (!term.fallback) return term.code;
  return {
    text: `${atLevel(term.code, LEVEL.tight)} ${term.fallback} ${quote}${quote}`,
    level: LEVEL.or,
  };
}

function conditional(test: Operand, ifTrue: Operand, ifFalse: Operand): Operand {
  const text = `${atLevel(test, LEVEL.or)} ? ${atLevel(ifTrue, LEVEL.or)} : ${ifFalse.text}`;
  return { text, level: LEVEL.conditional };
}

/** The arguments of a helper such as `clsx`: `'p-4', on && 'block'`. */
export function printArguments(terms: Terms, quote: Quote): Operand[] {
  return terms.map((term) => {
    if (term.kind === 'code') return term.code;
    if (term.kind === 'classes') return printExpression([term], quote);
    const { test, ifTrue, ifFalse } = term;
    const branch = (each: Terms): Operand => printArgument(each, quote);
    if (ifTrue.length > 0 && ifFalse.length > 0)
      return conditional(test, branch(ifTrue), branch(ifFalse));
    const [left, right] =
      ifTrue.length > 0
        ? [atLevel(test, LEVEL.and), ifTrue]
        : [`!${atLevel(test, LEVEL.tight)}`, ifFalse];
    return { text: `${left} && ${atLevel(branch(right), LEVEL.and)}`, level: LEVEL.and };
  });
}

/** The same as one argument. */
export function printArgument(terms: Terms, quote: Quote): Operand {
  const items = printArguments(terms, quote);
  if (items.length <= 1) return items[0] ?? printExpression([], quote);
  return { text: `[${items.map(({ text }) => text).join(', ')}]`, level: LEVEL.tight };
}

/** What follows the name of a JSX attribute. Its strings have entities, and no escapes. */
export function printAttributeValue(classes: string, jsxQuote: Quote, quote: Quote): string {
  const mark = [jsxQuote, '"', "'"].find((each) => !classes.includes(each));
  return mark && !/&[#\w]+;/.test(classes)
    ? mark + classes + mark
    : `{${printClasses(classes, quote)}}`;
}
