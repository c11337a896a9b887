import { countBelow, type SourceFile, type Span } from '@csszyx/core';
import type { SourceMap } from '../api';
import type { Code } from '../evaluate/test';
import type { Ast } from '../parse/ast';
import type { Edit } from './code';

export interface Rewrite {
  readonly program: Ast.Program;
  /** By position, an outer edit before those inside it. */
  readonly edits: readonly Edit[];
  /** Statements to go before the file's own. */
  readonly imports: string;
}

export interface Rewritten {
  readonly code: string;
  readonly createMap: () => SourceMap;
}

export type Printer = (file: SourceFile, rewrite: Rewrite) => Rewritten;

export function sortEdits(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.first.start - b.first.start || b.last.end - a.last.end);
}

/** The outermost edits inside `span`. Those inside an edit apply only to the source that it keeps. */
export function nestedEdits(edits: readonly Edit[], span: Span, within?: Edit): Edit[] {
  let low = countBelow(edits, span.start, ({ first }) => first.start);
  const found: Edit[] = [];
  let from = span.start;
  for (let edit = edits[low]; edit && edit.first.start < span.end; edit = edits[++low]) {
    if (edit === within || edit.first.start < from || edit.last.end > span.end) continue;
    found.push(edit);
    from = edit.last.end;
  }
  return found;
}

interface Rendering {
  readonly source: string;
  readonly edits: readonly Edit[];
  /** The edit that the code belongs to. */
  readonly within: Edit;
}

export function render(code: Code, { source, edits, within }: Rendering): string {
  let text = '';
  for (const part of code) {
    if (typeof part === 'string') text += part;
    else if (part.kind === 'helper') text += part.name;
    else {
      let from = part.node.start;
      for (const edit of nestedEdits(edits, part.node, within)) {
        text += source.slice(from, edit.first.start);
        text += render(edit.code, { source, edits, within: edit });
        from = edit.last.end;
      }
      text += source.slice(from, part.node.end);
    }
  }
  return text;
}
