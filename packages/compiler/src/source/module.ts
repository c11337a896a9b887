import { countBelow, type Place, type SourceFile, type Span } from '@csszyx/core';
import type { Ast, Node } from '../parse/ast';
import { pathsAt, type Path } from './path';
import type { Binding } from './scope';

/** A parsed file, with the indexes that are built when they are first needed. */
export interface Module {
  readonly file: SourceFile;
  readonly root: Path<Ast.Program>;
  readonly scopes: Map<Node, Map<string, Binding>>;
  wordOffsets?: Map<string, number[]>;
  mentionsVar?: boolean;
}

export function createModule(file: SourceFile, program: Ast.Program): Module {
  return { file, root: { node: program }, scopes: new Map() };
}

export function placeOf({ file }: Module, { start, end }: Span): Place {
  return { file, start, end };
}

export function textOf({ file, start, end }: Place): string {
  return file.source.slice(start, end);
}

/** Every identifier spelled `name` inside `within`, whatever it refers to. */
export function identifiersNamed(module: Module, name: string, within: Path = module.root): Path[] {
  return wordsNamed(module, name, within).filter(
    ({ node }) => node.type === 'Identifier' && node.name === name,
  );
}

/** The innermost node at each place where `name` stands as a word. */
export function wordsNamed(module: Module, name: string, within: Path = module.root): Path[] {
  const all = (module.wordOffsets ??= indexWords(module.file.source)).get(name) ?? [];
  const offsets = all.slice(countBelow(all, within.node.start), countBelow(all, within.node.end));
  return pathsAt(within, offsets);
}

function indexWords(source: string): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (const { 0: word, index: offset } of source.matchAll(/[\p{ID_Continue}$]+/gu)) {
    const offsets = index.get(word);
    if (offsets) offsets.push(offset);
    else index.set(word, [offset]);
  }
  return index;
}
