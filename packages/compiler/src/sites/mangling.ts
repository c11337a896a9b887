import type { Span } from '@csszyx/core';
import type { ClassReach, ClassUse } from '../api';
import type { Edit } from '../emit/code';
import { hasDynamic, type Piece } from '../lower/piece';
import type { Compilation } from './compilation';

export interface ElementReach {
  /** Whether its classes go to the DOM with no code in between. */
  readonly reachesDom: boolean;
  readonly szAttributes: readonly Span[];
}

/** Writes short names where no code can see them, and records how far each class reaches. */
export class Mangling {
  readonly #map: Readonly<Record<string, string>>;
  readonly #renameable: string[] = [];
  readonly #shared: string[] = [];
  readonly #ownText: Span[] = [];
  /** The uses that the output holds only as literals on an element, or not at all. */
  readonly #settled = new Set<ClassUse>();
  #element = { isRenameable: false, isMerged: false, written: [] as string[] };

  constructor(map: Readonly<Record<string, string>>) {
    this.#map = map;
  }

  /** Runs `compile`, which passes what it writes through `classString` or `pieces`. */
  onElement(
    { report, edits }: Compilation,
    { reachesDom, szAttributes }: ElementReach,
    compile: () => void,
  ): void {
    const before = { uses: report.uses.length, edits: edits.length };
    this.#element = { isRenameable: reachesDom, isMerged: true, written: [] };
    compile();
    const { isRenameable, isMerged, written } = this.#element;
    const uses = report.uses.slice(before.uses);
    const own = new Set(uses.map(({ className }) => className));
    const list = isRenameable && !isMerged ? this.#renameable : this.#shared;
    for (const name of written) if (own.has(name)) list.push(name);
    const literals = new Set(written);
    for (const use of uses) if (!isMerged || literals.has(use.className)) this.#settled.add(use);
    this.#ownText.push(...replacedText(szAttributes, edits.slice(before.edits)));
  }

  classString(text: string): string {
    this.#element.isMerged = false;
    const names = text.split(' ');
    return names.map((name) => this.#write(name)).join(' ');
  }

  /** `handWritten` are the classes of a `className` beside the `sz`. */
  pieces(pieces: readonly Piece[], handWritten: ReadonlySet<string>): readonly Piece[] {
    const isMerged = hasDynamic(pieces);
    this.#element.isMerged = isMerged;
    const rename = (piece: Piece): Piece => {
      if (piece.kind === 'dynamic') return piece;
      if (piece.kind === 'choice') {
        return { ...piece, ifTrue: piece.ifTrue.map(rename), ifFalse: piece.ifFalse.map(rename) };
      }
      return handWritten.has(piece.name) ? piece : { ...piece, name: this.#write(piece.name) };
    };
    return pieces.map(rename);
  }

  /** Takes back what the element wrote, for another way of compiling it to start afresh. */
  retry(): void {
    this.#element = { ...this.#element, isMerged: true, written: [] };
  }

  reachOf(uses: readonly ClassUse[]): ClassReach {
    const exposed = uses.filter((use) => !this.#settled.has(use));
    return {
      renameable: this.#renameable,
      shared: this.#shared,
      exposed: new Set(exposed.map(({ className }) => className)),
      ownText: this.#ownText.toSorted((a, b) => a.start - b.start),
    };
  }

  #write(name: string): string {
    const { isRenameable, isMerged, written } = this.#element;
    written.push(name);
    const isRenamed = isRenameable && !isMerged && Object.hasOwn(this.#map, name);
    return (isRenamed && this.#map[name]) || name;
  }
}

/** The element's `sz` attributes, less the user's expressions that the output still runs. */
function replacedText(attributes: readonly Span[], edits: readonly Edit[]): Span[] {
  if (edits.length === 0) return [];
  const kept = edits
    .flatMap(({ code }) => code)
    .flatMap((part) => (typeof part !== 'string' && 'node' in part ? part.node : []))
    .sort((a, b) => a.start - b.start);
  return attributes.flatMap((attribute) => {
    const spans: Span[] = [];
    let { start } = attribute;
    for (const node of kept) {
      if (node.end <= start || node.start >= attribute.end) continue;
      if (node.start > start) spans.push({ start, end: node.start });
      start = node.end;
    }
    return start < attribute.end ? [...spans, { start, end: attribute.end }] : spans;
  });
}
