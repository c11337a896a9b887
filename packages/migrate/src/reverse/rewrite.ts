import { distribute, hasDynamic, resolveConflicts, type Piece } from '@csszyx/compiler/syntax';
import { normalizeClassName } from '@csszyx/core';
import { lexiconOf, wordsOf } from '../classes/lexicon';
import { commentsIn } from '../edit/comments';
import type { SkipReason } from '../reasons';
import { combinersFor, type Combiner } from './combiners';
import { compiledText, runsOnce, type Item, type Walk } from './items';
import { textOfCode, type Meaning } from './meaning';
import { isSimple, printExpression } from './print-terms';
import { prove, type Candidate, type Claim } from './prove';
import { LEVEL, termsOf, type Operand, type Terms } from './terms';

/** One attribute or call that is to become a plain expression. */
export interface Site {
  readonly walk: Walk;
  readonly item: Item;
  readonly meaning: Meaning;
  /** `layers` is an `sz` attribute. `merge` also settles the conflicts inside one string. */
  readonly rule: 'join' | 'layers' | 'merge';
  /** The csszyx helper that takes over where nothing else will do. */
  readonly lastResort: Combiner;
  /** A joining call around the site, into whose arguments the items may go. */
  readonly outer?: Combiner | undefined;
}

export interface Rewrite extends Operand {
  /** Set if the classes are the same on every run, and `text` is just their string. */
  readonly classes?: string | undefined;
  readonly combiner?: Combiner;
  /** Why csszyx is still needed. */
  readonly reason?: SkipReason;
}

/** The plainest expression that is proven to give the compiler's classes. */
export function rewriteSite(site: Site): Rewrite | undefined {
  const { walk, meaning, rule } = site;
  const { file } = walk;
  const lowered = rule === 'merge' ? settleStrings(meaning.pieces, site) : meaning.pieces;
  const settle = (pieces: readonly Piece[]): readonly Piece[] | undefined =>
    rule === 'join' ? pieces : resolveConflicts(pieces, file.theme);
  const settled = settle(distribute(lowered));
  if (!settled || walk.isUnsound) return undefined;
  const claim = claimOf(settled, walk);
  for (const [rewrite, candidate] of candidatesOf(site, settled)) {
    // A lone string needs no parser to be compared.
    const isPlain =
      rewrite.classes !== undefined && JSON.stringify(rewrite.classes) === claim.expected;
    if (isPlain || prove(claim, candidate)) return rewrite;
  }
  return undefined;
}

function* candidatesOf(
  site: Site,
  settled: readonly Piece[],
): Generator<[Rewrite, Candidate], void, void> {
  const { walk, item, meaning, rule, lastResort, outer } = site;
  const { file } = walk;
  const expression = (terms: Terms): [Rewrite, Candidate] => {
    const operand = printExpression(terms, file.style.quote);
    const [term, other] = terms;
    const classes = !term ? '' : !other && term.kind === 'classes' ? term.text : undefined;
    return [{ ...operand, classes }, { items: operand.text }];
  };
  const call = (combiner: Combiner, reason?: SkipReason): [Rewrite, Candidate] => {
    const text =
      combiner === outer ? item.list.trim().replace(/,$/, '') : `${combiner.name}(${item.list})`;
    return [
      { text, level: LEVEL.tight, combiner, reason },
      { items: item.list, merge: combiner.merge },
    ];
  };
  if (walk.mayHoldObjects) return yield call(lastResort, 'may-be-object');

  const isOpen = hasDynamic(settled);
  const resolved = termsOf(settled, file);
  // An unknown class may conflict with any other, so only a merger will do beside one.
  const needsMerger = isOpen && rule !== 'join' && !isSimple(item.terms);
  const [first] = item.terms;
  if (item.isString && first?.kind === 'choice') {
    yield [{ text: item.text, level: LEVEL.conditional }, { items: item.text }];
  }
  // Only a list can keep comments between the items that they are about.
  if (isSimple(item.terms) && commentsIn(item.list).length === 0) {
    if (!outer || first?.kind !== 'choice') yield expression(item.terms);
    if (meaning.selectors.length === 0) yield expression(resolved);
  }
  if (outer) yield call(outer);
  for (const combiner of combinersFor(walk)) {
    const fits = isOpen ? (rule === 'join') === !combiner.merge : !combiner.isGuess;
    if (fits) yield call(combiner);
  }
  if (needsMerger) return yield call(lastResort, 'no-merger');
  yield expression(item.terms);
  const last = expression(resolved);
  if (runsOnce(meaning.selectors, last[0].text, file)) yield last;
  yield call(lastResort, 'no-merger');
}

export function claimOf(pieces: readonly Piece[], walk: Walk): Claim {
  return {
    filename: walk.file.module.file.filename,
    expected: compiledText(pieces, walk.file),
    opaque: dynamicTexts(pieces, walk),
    known: walk.known,
  };
}

function dynamicTexts(pieces: readonly Piece[], walk: Walk): string[] {
  return pieces.flatMap((piece) => {
    if (piece.kind === 'choice') return dynamicTexts([...piece.ifTrue, ...piece.ifFalse], walk);
    if (piece.kind === 'class') return [];
    return textOfCode(piece.ref.code, (node) => walk.file.draft.textOf(node));
  });
}

/** To `_szMerge`, the classes of one string override one another. Those of an object do not. */
function settleStrings(pieces: readonly Piece[], site: Site): Piece[] {
  const { merge } = lexiconOf(site.walk.file.options.system);
  const strings = site.meaning.uses.filter(({ keys }) => keys.length === 0);
  const texts = new Set(strings.map(({ value }) => normalizeClassName(String(value))));
  const visit = (list: readonly Piece[]): Piece[] =>
    list.flatMap((piece): Piece | [] => {
      if (piece.kind === 'dynamic') return piece;
      if (piece.kind === 'choice') {
        return { ...piece, ifTrue: visit(piece.ifTrue), ifFalse: visit(piece.ifFalse) };
      }
      const layer = list.flatMap((each) =>
        each.kind === 'class' && each.layer === piece.layer ? each.name : [],
      );
      const text = layer.join(' ');
      return !texts.has(text) || wordsOf(merge([text])).includes(piece.name) ? piece : [];
    });
  return visit(pieces);
}
