import { countBelow, positionOf, type SourceFile } from '@csszyx/core';
import type { MigrateResult, Position, Range, Skipped, UnknownClass } from '../api';
import { applyEdits, type Edit } from './edits';
import { SKIP_REASONS, type SkipReason } from '../reasons';

/** A file that is being rewritten, in one pass or several, with the counts for its result. */
export class Draft {
  /** The text that this pass reads. Every offset that is given refers to it. */
  source: string;
  private edits: Edit[] = [];
  private readonly passes: Edit[][] = [];
  private changes: Range[] = [];
  private readonly input: SourceFile;
  private readonly skipped: Skipped[] = [];
  private readonly unknownClasses: UnknownClass[] = [];
  private readonly attributes = { found: 0, converted: 0 };
  private readonly classes = { found: 0, converted: 0 };
  private keptMerges = 0;

  constructor(input: string) {
    this.input = { filename: '', source: input };
    this.source = input;
  }

  /** The text of a range, with the edits inside it. */
  textOf(range: Range): string {
    return applyEdits(this.source, this.edits.slice(...this.editsIn(range)), range);
  }

  /** Takes the place of any edit inside the range. */
  replace({ start, end }: Range, text: string): void {
    if (text === this.textOf({ start, end })) return;
    const [first, last] = this.editsIn({ start, end });
    this.edits.splice(first, last - first, { start, end, text });
  }

  insert(offset: number, text: string): void {
    this.replace({ start: offset, end: offset }, text);
  }

  /** Applies the edits and starts a new pass. Tells whether there were any. */
  commit(): boolean {
    const { source, edits } = this;
    if (edits.length === 0) return false;
    this.source = applyEdits(source, edits);
    this.changes = changesAfter(this.changes, edits);
    this.passes.unshift(edits);
    this.edits = [];
    return true;
  }

  skip(reason: SkipReason, offset: number, message: string = SKIP_REASONS[reason]): void {
    this.skipped.push({ reason, message, ...this.positionOf(offset) });
  }

  noteUnknown(name: string, offset: number): void {
    this.unknownClasses.push({ name, ...this.positionOf(offset) });
  }

  countAttribute(isConverted: boolean): void {
    this.attributes.found++;
    if (isConverted) this.attributes.converted++;
  }

  countClasses(found: number, converted: number): void {
    this.classes.found += found;
    this.classes.converted += converted;
  }

  countKeptMerge(): void {
    this.keptMerges++;
  }

  finish(): MigrateResult {
    this.commit();
    const { source: code, changes, attributes, classes, unknownClasses, keptMerges } = this;
    const skipped = this.skipped.toSorted((a, b) => a.line - b.line || a.column - b.column);
    return { code, changes, attributes, classes, skipped, unknownClasses, keptMerges };
  }

  /** Where an offset was in the input. */
  positionOf(offset: number): Position {
    return positionOf(this.input, this.passes.reduce(offsetBefore, offset));
  }

  /** An insertion at either end of a range is outside it. */
  private editsIn({ start, end }: Range): [first: number, last: number] {
    const first = countBelow(this.edits, start + 1, (edit) => edit.end);
    const last = countBelow(this.edits, end, (edit) => edit.start);
    return [first, Math.max(first, last)];
  }
}

function offsetBefore(offset: number, edits: readonly Edit[]): number {
  let growth = 0;
  for (const { start, end, text } of edits) {
    if (offset < start + growth) break;
    if (offset < start + growth + text.length) return start;
    growth += text.length - (end - start);
  }
  return offset - growth;
}

/** The earlier changes and these edits, as ranges of the new text. Those that touch become one. */
function changesAfter(changes: readonly Range[], edits: readonly Edit[]): Range[] {
  const all = [
    ...changes.map((change) => ({ ...change, growth: 0 })),
    ...edits.map(({ start, end, text }) => ({ start, end, growth: text.length - (end - start) })),
  ].sort((a, b) => a.start - b.start);
  const merged: { start: number; end: number }[] = [];
  let growth = 0;
  let reach = -1;
  for (const range of all) {
    const start = range.start > reach ? range.start + growth : (merged.pop()?.start ?? 0);
    growth += range.growth;
    reach = Math.max(reach, range.end);
    merged.push({ start, end: reach + growth });
  }
  return merged;
}
