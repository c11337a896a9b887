import type * as BabelGenerator from '@babel/generator';
import type * as BabelParser from '@babel/parser';
import type * as BabelTraverse from '@babel/traverse';
import type * as Babel from '@babel/types';
import type { SourceFile } from '@csszyx/core';
import type { SourceMap } from '../api';
import { babelOptions, loadBabel } from '../parse/babel';
import type { Edit } from './code';
import { nestedEdits, render, type Rewrite, type Rewritten } from './rewrite';

/** Makes the edits in Babel's own tree, and prints the whole file anew with its generator. */
export function generate({ filename, source }: SourceFile, { edits, imports }: Rewrite): Rewritten {
  const { parse, parseExpression } = loadBabel('parser') as typeof BabelParser;
  const { default: traverse } = loadBabel('traverse') as typeof BabelTraverse;
  const { default: print } = loadBabel('generator') as typeof BabelGenerator;
  const options = babelOptions(filename);
  const tree = parse(source, options);

  const nodesOf = (edit: Edit, { loc }: Babel.Node): Babel.Node[] => {
    const text = render(edit.code, { source, edits, within: edit });
    // Parsed as if it stood in the old node's place, so that the map points there.
    const piece: BabelParser.ParserOptions = {
      ...options,
      allowAwaitOutsideFunction: true,
      allowYieldOutsideFunction: true,
      startLine: loc?.start.line,
      startColumn: loc?.start.column,
      startIndex: edit.first.start,
    };
    if (!/^JSX(Spread)?Attribute$/.test(edit.first.type ?? ''))
      return [parseExpression(text, piece)];
    return (parseExpression(`<a ${text} />`, piece) as Babel.JSXElement).openingElement.attributes;
  };

  const outermost = nestedEdits(edits, { start: 0, end: source.length });
  const byStart = new Map(outermost.map((edit) => [edit.first.start, edit]));
  traverse(tree, {
    noScope: true,
    enter(path) {
      const edit = byStart.get(path.node.start ?? -1);
      if (!edit || edit.first.end !== path.node.end) return;
      if (!path.isExpression() && !path.node.type.startsWith('JSX')) return;
      byStart.delete(edit.first.start);
      for (const sibling of edit.first === edit.last ? [] : path.getAllNextSiblings()) {
        if ((sibling.node.end ?? 0) <= edit.last.end) sibling.remove();
      }
      const [only, ...more] = nodesOf(edit, path.node);
      if (!only) path.remove();
      else if (more.length === 0) path.replaceWith(only);
      else path.replaceWithMultiple([only, ...more]);
    },
  });

  const added = parse(imports, options).program.body;
  const [first] = tree.program.body;
  if (added[0] && first) {
    // Pragmas such as `@flow` count only at the top of the file.
    [added[0].leadingComments, first.leadingComments] = [first.leadingComments, null];
  }
  tree.program.body.unshift(...added);
  const { code, map } = print(tree, { sourceMaps: true, sourceFileName: filename }, source);
  return { code, createMap: () => map as SourceMap };
}
