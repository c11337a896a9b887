import type { SourceFile } from '@csszyx/core';
import { MagicString } from 'magic-string';
import type { Ast } from '../parse/ast';
import type { Edit } from './code';
import { nestedEdits, render, type Rewrite, type Rewritten } from './rewrite';

/** Writes the edits into the text. Every byte outside them is kept. */
export function splice(file: SourceFile, { program, edits, imports }: Rewrite): Rewritten {
  const text = new MagicString(file.source);

  const applyEdit = (edit: Edit): void => {
    let { start } = edit.first;
    const { end } = edit.last;
    // A removed attribute takes the spaces before it along.
    if (edit.code.length === 0) while (/[ \t]/.test(file.source.charAt(start - 1))) start--;
    let pending = '';
    const flush = (until: number): void => {
      if (until > start) text.update(start, until, pending);
      else if (until === end) text.appendLeft(until, pending);
      else text.appendRight(until, pending);
      pending = '';
    };
    for (const part of edit.code) {
      // An expression that keeps its turn keeps its place, and so its source map.
      const node = typeof part !== 'string' && part.kind === 'source' ? part.node : undefined;
      if (node && node.start >= start && node.end <= end) {
        flush(node.start);
        nestedEdits(edits, node, edit).forEach(applyEdit);
        start = node.end;
      } else pending += render([part], { source: file.source, edits, within: edit });
    }
    flush(end);
  };

  nestedEdits(edits, { start: 0, end: file.source.length }).forEach(applyEdit);
  if (imports) text.prependRight(firstStatementOffset(program), imports);
  return rewrittenFrom(text, file);
}

// Apart from `splice`, so that a result does not keep the syntax tree alive.
export function rewrittenFrom(text: MagicString, { filename, source }: SourceFile): Rewritten {
  return {
    code: text.toString(),
    createMap: () => {
      const { version, names, mappings } = text.generateMap({ hires: 'boundary' });
      return { version, sources: [filename], sourcesContent: [source], names, mappings };
    },
  };
}

/** After `'use client'` and leading comments, and on no line of its own, so that lines stay put. */
function firstStatementOffset({ body }: Ast.Program): number {
  const statement = body.find((node) => !('directive' in node && node.directive));
  if (!statement) return 0;
  // Decorators may stand before `export`, outside the statement's own range.
  const declared = 'declaration' in statement ? statement.declaration : statement;
  const decorator = declared && 'decorators' in declared ? declared.decorators?.[0] : undefined;
  return Math.min(statement.start, decorator?.start ?? Infinity);
}
