import { attributeExpression, attributeName, type Ast } from '@csszyx/compiler/syntax';
import { SEALED } from '@csszyx/core';
import { joinObjects } from '../../classes/assemble';
import { commentsIn, hasComment } from '../../edit/comments';
import type { Doc } from '../../print/layout';
import { szDoc } from '../../print/print-sz';
import { claim } from '../prove/claim';
import type { AttributeSite } from '../read/find-sites';
import { isComponent } from '../read/props';
import { readTerm } from '../read/read-term';
import { termsIn, type List, type Term } from '../read/term';
import type { Script } from '../script';
import type { Pen } from '../write/pen';
import { listDoc, verbatim } from '../write/write-parts';
import { classAttribute, type Rewrite } from './rewrite';
import { createSpeller } from './segments';

export function szAttributeOf({ element }: AttributeSite): Ast.JSXAttribute | undefined {
  return element.node.attributes.find(
    (each): each is Ast.JSXAttribute =>
      each.type === 'JSXAttribute' && attributeName(each) === 'sz',
  );
}

/** The ways to move the classes of a static `className` into the `sz` beside it, the best first. */
export function besideSz(
  site: AttributeSite,
  attribute: Ast.JSXAttribute,
  script: Script,
): Rewrite[] {
  const { term: text, node, element, scope } = site;
  const { lexicon, source } = script;
  const expression = attributeExpression(attribute);
  const { attributes } = element.node;
  const places = [attributes.indexOf(node), attributes.indexOf(attribute)];
  // The two become one where the later stands, which matters to a spread between them.
  const isParted = attributes
    .slice(Math.min(...places), Math.max(...places))
    .some(({ type }) => type === 'JSXSpreadAttribute');
  const isQuoted = attribute.value?.type !== 'JSXExpressionContainer';
  if (text.kind !== 'text' || !expression || isParted || isQuoted) return [];
  if (attributeName(node) !== 'className' || hasComment(source, node, [text])) return [];

  const read = readTerm(expression, { scope, dialect: 'sz' });
  const { start, end } = expression;
  const present: Term =
    read.kind === 'sz'
      ? read
      : { kind: 'unknown', start, end, node: expression, scope, strings: [] };
  const isFirst = node.start < attribute.start;
  const inOrder = <Item>(own: Item[], other: Item[]): Item[] =>
    isFirst ? [...own, ...other] : [...other, ...own];
  const both = (other: Term[]): List => ({
    kind: 'list',
    start,
    end,
    items: inOrder([text], other),
    helper: { does: 'merge', takes: 'sz' },
    callee: undefined,
  });
  const isOrdered = isComponent(element.node);
  const spell = createSpeller(
    both(termsIn(read).filter(({ kind }) => kind === 'sz')),
    script,
    isOrdered,
  );
  const { segments, conversion } = spell(text);
  if (!conversion.isChanged) return [];
  const objects = segments.filter((segment) => typeof segment !== 'string');
  const kept = segments.filter((segment) => typeof segment === 'string').join(' ');
  const quote = node.value?.type === 'Literal' ? source.charAt(node.value.start) : '"';
  const className = (pen: Pen): Doc => (kept ? classAttribute(kept, pen, quote) : '');
  const merge = (layers: readonly string[]): string =>
    lexicon.merge(layers.map((each) => SEALED + each));

  function rewrite(write: (pen: Pen) => Doc): Rewrite {
    const before = source.slice(element.node.start, node.start).trimEnd();
    const keepsSpace = kept !== '' || /\/\/.*$/.test(before);
    const probe = (pen: Pen): Doc =>
      inOrder<Doc>([className(pen), ' '], ['sz={', write(pen), '} ']);
    return {
      claims: [claim({ term: both([present]), spell, lexicon, isOrdered, merge }, probe)],
      replacements: [
        {
          start: keepsSpace ? node.start : element.node.start + before.length,
          end: node.end,
          write: className,
        },
        ...(objects.length > 0 ? [{ start, end, write }] : []),
      ],
      spell,
    };
  }

  const inArray = rewrite((pen) => {
    const docs = objects.map((sz) => szDoc(sz, pen.quote));
    if (pen.kind === 'probe' || read.kind !== 'list' || read.callee || read.items.length === 0) {
      return { open: '[', items: inOrder(docs, [verbatim(present, pen)]), close: ']' };
    }
    const edge = isFirst ? 0 : read.items.length - 1;
    const items = read.items.map((item, at) =>
      inOrder(at === edge ? docs : [], [verbatim(item, pen)]),
    );
    return listDoc(read, pen, { open: '[', items, close: ']' });
  });
  const [only, second] = objects;
  if (present.kind !== 'sz' || !only || second || commentsIn(source.slice(start, end)).length > 0) {
    return [inArray];
  }
  const joined = isFirst ? joinObjects(only, present.sz) : joinObjects(present.sz, only);
  const isTyped = joined && (lexicon.isTyped(joined) || !lexicon.isTyped(present.sz));
  return isTyped ? [rewrite((pen) => szDoc(joined, pen.quote)), inArray] : [inArray];
}
