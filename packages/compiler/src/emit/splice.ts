import type { SourceFile } from '@csszyx/core';
import type { Ast } from '../parse/ast';
import type { Edit } from './code';
import { applyReplacements, type Replacement } from './replacements';
import { nestedEdits, render, type Rewrite, type Rewritten } from './rewrite';

/** Writes the edits into the text. Every byte outside them is kept. */
export function splice(file: SourceFile, { program, edits, imports }: Rewrite): Rewritten {
  const replacements: Replacement[] = [];

  const applyEdit = (edit: Edit): void => {
    let { start } = edit.first;
    const { end } = edit.last;
    // A removed attribute takes the spaces before it along.
    if (edit.code.length === 0) while (/[ \t]/.test(file.source.charAt(start - 1))) start--;
    let pending = '';
    const flush = (until: number): void => {
      if (until > start || pending) replacements.push({ start, end: until, text: pending });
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

  const outermost = nestedEdits(edits, { start: 0, end: file.source.length });
  const top = firstStatementOffset(program);
  outermost.filter(({ last }) => last.end <= top).forEach(applyEdit);
  if (imports) replacements.push({ start: top, end: top, text: imports });
  outermost.filter(({ last }) => last.end > top).forEach(applyEdit);
  return applyReplacements(file, replacements);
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
