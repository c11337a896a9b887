import type { SourceFile, Span } from '@csszyx/core';
import { decodeHTMLAttribute } from 'entities/decode';
import { isGroup, membersOf, resultsOf, type Piece, type Token } from './loose-syntax';
import { findSites } from './sites';

/** One member of an sz object. */
export interface Entry {
  /** The keys that lead to it, its own last. */
  readonly keys: readonly string[];
  /** What it may hold, as far as that is written out: two values for `on ? 1 : 2`. */
  readonly values: unknown[];
  readonly parent?: Entry;
}

interface Written extends Span {
  /** The quote around it, which the span leaves out. Empty for a bare word. */
  readonly quote: string;
  /** The quote of the attribute that its code stands in. */
  readonly within?: string;
}

/** A class string, a key or a value. */
export type Spot = Written &
  (
    | { readonly kind: 'classes' }
    | {
        readonly kind: 'key';
        readonly entry: Entry;
        readonly hasColon: boolean;
        /** The other keys of its object. */
        readonly siblings: () => string[];
      }
    | { readonly kind: 'value'; readonly entry: Entry; readonly value: unknown }
  );

/** Finds the styles of a file in any language, finished or not. */
export function findSpots(file: SourceFile): Spot[] {
  const { sites, variables } = findSites(file);
  const spots: Spot[] = [];
  let within: string | undefined;

  const written = ({ start, end, quote }: Token): Written => ({ start, end, quote, within });
  const textOf = ({ text }: Token): string =>
    (within ? decodeHTMLAttribute(text) : text).replace(/\\(.)/g, '$1');

  function follow(name: string, parent?: Entry): Piece[] {
    const read = variables.get(name);
    // Under a key, the object would mean something else than where it is written.
    if (!read || parent) return [];
    variables.delete(name);
    return read();
  }

  function readStyles(pieces: readonly Piece[], isSz: boolean, parent?: Entry): void {
    for (const piece of resultsOf(pieces)) {
      if (piece.kind === 'string') spots.push({ kind: 'classes', ...written(piece) });
      else if (piece.kind !== 'group') readStyles(isSz ? follow(piece.text, parent) : [], isSz);
      else if (piece.text === '`') readTemplate(piece.pieces, isSz);
      else if (piece.text !== '{') readStyles(piece.pieces, isSz, parent);
      else if (isSz) readObject(piece.pieces, parent);
      else readStyles(quotedKeys(piece.pieces), false);
    }
  }

  function readTemplate(pieces: readonly Piece[], isSz: boolean): void {
    for (const piece of pieces) readStyles(piece.kind === 'group' ? piece.pieces : [piece], isSz);
  }

  function readObject(pieces: readonly Piece[], parent?: Entry): Record<string, unknown> {
    const members = membersOf(pieces);
    const data: [string, unknown][] = [];
    for (const { key, isSpread, value } of members) {
      if (isSpread) readStyles(value ?? [], true, parent);
      if (!key) continue;
      const entry: Entry = { keys: [...(parent?.keys ?? []), textOf(key)], values: [], parent };
      const siblings = (): string[] =>
        members.flatMap((other) => (other.key && other.key !== key ? textOf(other.key) : []));
      spots.push({ kind: 'key', entry, hasColon: value !== undefined, siblings, ...written(key) });
      readValue(value ?? [], entry);
      if (entry.values.length > 0) data.push([textOf(key), entry.values[0]]);
    }
    return Object.fromEntries(data);
  }

  function readValue(pieces: readonly Piece[], entry: Entry): void {
    for (const piece of resultsOf(pieces)) {
      if (piece.kind === 'group') {
        if (piece.text === '{') entry.values.push(readObject(piece.pieces, entry));
        else if (piece.text === '(') readValue(piece.pieces, entry);
        continue;
      }
      const value = piece.kind === 'string' ? textOf(piece) : literalOf(piece.text);
      if (value !== undefined) entry.values.push(value);
      spots.push({ kind: 'value', entry, value, ...written(piece) });
    }
  }

  for (const site of sites) {
    within = site.within;
    if (site.form === 'members') readObject(site.pieces);
    else if (site.form !== 'variants') readStyles(site.pieces, site.form === 'sz');
    else for (const layer of layersOf(site.pieces)) readStyles(layer, true);
  }
  return spots;
}

function literalOf(word: string): number | true | undefined {
  if (word === 'true') return true;
  return /^-?\.?\d/.test(word) && Number.isFinite(Number(word)) ? Number(word) : undefined;
}

function quotedKeys(pieces: readonly Piece[]): Piece[] {
  return membersOf(pieces).flatMap(({ key }) => (key?.kind === 'string' ? [key] : []));
}

/** The styles in the argument of `szv`: its base, its slots, its options and its compounds. */
function layersOf(definition: readonly Piece[]): (readonly Piece[])[] {
  const under = (lists: (readonly Piece[])[], name?: string): (readonly Piece[])[] =>
    lists
      .flatMap((list) => list.flatMap((piece) => (isGroup(piece, '[') ? piece.pieces : [piece])))
      .flatMap((piece) => (isGroup(piece, '{') ? membersOf(piece.pieces) : []))
      .flatMap(({ key, value }) => (value && (!name || key?.text === name) ? [value] : []));
  const field = (name: string): (readonly Piece[])[] => under([definition], name);
  const chosen = [...under(under(field('variants'))), ...under(field('compoundVariants'), 'sz')];
  const slots = field('slots');
  return [
    ...field('base'),
    ...under(slots),
    // With slots, an option holds a style for each slot.
    ...(slots.length > 0 ? under(chosen) : chosen),
    ...under(field('compoundSlots'), 'sz'),
  ];
}
