import { attributeName, originOf } from '@csszyx/compiler/syntax';
import { hasComment } from '../../edit/comments';
import type { Doc } from '../../print/layout';
import { claim, MAX_CONDITIONS, type Meaning } from '../prove/claim';
import type { AttributeSite, Site } from '../read/find-sites';
import { isComponent, requiresClassName } from '../read/props';
import { partsOf, termsIn, textsIn, type Term } from '../read/term';
import type { Script } from '../script';
import { splice, type Pen } from '../write/pen';
import { writeItems, writeJoin } from '../write/write-items';
import { oneItem } from '../write/write-parts';
import { certaintyOf } from './certainty';
import { classAttribute, separatorBefore, type Rewrite } from './rewrite';
import { createSpeller, passesBuild, type Speller } from './segments';

export function isMerge(term: Term): boolean {
  return term.kind === 'list' && term.helper.does === 'merge';
}

/** Whether `sz` in place of this attribute compiles to it, and satisfies TypeScript. */
export function takesSz(
  { node, element, scope }: Pick<AttributeSite, 'node' | 'element' | 'scope'>,
  script: Script,
): boolean {
  const isAlone = element.node.attributes.every(
    (other) =>
      other === node ||
      other.type !== 'JSXAttribute' ||
      !/^(sz|class|className)$/.test(attributeName(other)),
  );
  if (!isAlone || attributeName(node) !== 'className') return false;
  return !script.isTyped || !isComponent(element.node) || !requiresClassName(element.node, scope);
}

/** Whether the term can be written as items, with its helpers gone. */
function comesApart({ term, scope }: Site, { source, isTyped, module }: Script): boolean {
  const terms = termsIn(term);
  // TypeScript may refuse a function of this file that nothing calls any more.
  const isPrivate = (name: string): boolean => {
    const origin = originOf(name, scope);
    if (origin?.kind !== 'declaration' || origin.module !== module) return false;
    const { node, parent } = origin.path;
    const owner = node.type === 'VariableDeclarator' ? parent?.parent : parent;
    return !owner?.node.type.startsWith('Export');
  };
  return (
    terms.filter(({ kind }) => kind === 'choice').length <= MAX_CONDITIONS &&
    terms.every((each) => {
      if (each.kind === 'concat') return each.isSeparable && !hasComment(source, each, each.items);
      if (each.kind !== 'list') return each.kind !== 'wrapper';
      return (
        each.helper.does !== 'other' && !(isTyped && each.callee && isPrivate(each.callee.name))
      );
    })
  );
}

function keptIn(term: Term, spell: Speller): string[] {
  return textsIn(term).flatMap((text) =>
    spell(text).segments.filter((each) => typeof each === 'string'),
  );
}

/** `sz` gives `''` where this gives `undefined`, and a component may have a default for that. */
function mayBeAbsent(term: Term): boolean {
  if (term.kind !== 'choice') return term.kind === 'nothing';
  return !term.otherwise || partsOf(term).some(mayBeAbsent);
}

/** The unknown values of a term. One that `_sz` is given already may be anything. */
function areUnknowns(term: Term, script: Script, wanted: readonly string[]): boolean {
  return termsIn(term).every((each) => {
    if (each.kind === 'unknown') return wanted.includes(certaintyOf(each, script));
    const isOurs = each.kind === 'list' && each.helper.takes === 'sz';
    return !isOurs || !termsIn(each).some(({ kind }) => kind === 'unknown');
  });
}

/** `className={…}` as `sz={…}`, with the classes that are not Tailwind's in a `className` beside it. */
export function asSz(
  site: AttributeSite,
  script: Script,
  replacesMerge: boolean,
): Rewrite | undefined {
  const { term, node, element } = site;
  const { lexicon, options, source, module } = script;
  const isOrdered = isComponent(element.node);
  if (!comesApart(site, script) || (isOrdered && mayBeAbsent(term))) return undefined;
  const terms = termsIn(term);
  const isOpen = terms.some(({ kind }) => kind === 'unknown');
  if (
    isOpen &&
    !(replacesMerge && isMerge(term) && areUnknowns(term, script, ['string', 'named']))
  ) {
    return undefined;
  }
  let merge: Meaning['merge'];
  if (terms.some(isMerge)) {
    const twMerge = options.loadTwMerge?.(module.file.filename);
    if (!twMerge && !replacesMerge) return undefined;
    merge = twMerge ? (layers) => twMerge(layers.join(' ')) : lexicon.merge;
  }
  const spell = createSpeller(term, script, isOrdered);
  const isConditional = (each: Term): boolean =>
    each.kind === 'choice' && keptIn(each, spell).length > 0;
  if (terms.some(isConditional) || !takesSz(site, script)) return undefined;

  const kept = keptIn(term, spell).join(' ');
  const isKeptFirst = term.kind !== 'text' || typeof spell(term).segments[0] === 'string';
  const { value } = node;

  function write(pen: Pen): Doc {
    const items = writeItems(term, { pen, spell, omitsKept: true });
    // An unknown value is allowed only inside an array.
    const isBare = isOpen && term.kind === 'list' && term.items.length < 2;
    const inner = isBare ? ['[', items, ']'] : oneItem(items, pen);
    const braces = value?.type === 'JSXExpressionContainer' && pen.kind === 'file';
    const hasNote = braces && hasComment(source, value, [term]);
    const sz = [
      'sz=',
      hasNote ? splice(pen, { span: value, parts: [term] }, () => inner) : ['{', inner, '}'],
    ];
    const quote = value?.type === 'Literal' ? source.charAt(value.start) : '"';
    const docs = [
      ...(kept ? [classAttribute(kept, pen, quote)] : []),
      ...(items.length > 0 || hasNote ? [sz] : []),
    ];
    const [first = '', second] = isKeptFirst ? docs : docs.reverse();
    return second ? [first, separatorBefore(node.start, pen), second] : first;
  }

  // An attribute that the todo map empties takes its space with it.
  const isEmptied = term.kind === 'text' && spell(term).segments.length === 0;
  const start = isEmptied ? source.slice(0, node.start).trimEnd().length : node.start;
  const isSafe = !/\/\/.*$/.test(isEmptied ? source.slice(element.node.start, start) : '');
  if (value && hasComment(source, node, [value])) return undefined;
  return {
    claims: [claim({ term, spell, lexicon, isOrdered, merge }, write)],
    replacements: [{ start: isSafe ? start : node.start, end: node.end, write }],
    spell,
  };
}

/** A joining helper, a template or a sum as one call of `_sz`, which joins too. */
export function asJoin(site: Site, script: Script): Rewrite | undefined {
  const { term } = site;
  const { lexicon } = script;
  const isForeign = term.kind === 'list' && term.helper.takes !== 'sz';
  if (!(isForeign || term.kind === 'concat') || termsIn(term).some(isMerge)) return undefined;
  // A template has made a string of the value anyway. A helper may have been given an object.
  const hasHelper = termsIn(term).some(({ kind }) => kind === 'list');
  const wanted = hasHelper ? ['string'] : ['string', 'named'];
  if (!comesApart(site, script) || !areUnknowns(term, script, wanted)) return undefined;
  const spell = createSpeller(term, script, true);
  if (!passesBuild(keptIn(term, spell).join(' '), lexicon)) return undefined;
  const write = (pen: Pen): Doc => writeJoin(term, { pen, spell, omitsKept: false });
  return {
    claims: [
      claim({ term, spell, lexicon, isOrdered: true }, (pen) => ['className={', write(pen), '}']),
    ],
    replacements: [{ start: term.start, end: term.end, write }],
    spell,
  };
}
