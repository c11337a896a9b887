import type { Module } from '@csszyx/compiler/syntax';

interface ImportPlace {
  readonly offset: number;
  /** The line ends around the new statement. */
  readonly before: string;
  readonly after: string;
}

/** Comments that work only at the top of a file. */
const PRAGMA = /^#!|^\/\/\/|@(ts-(no)?check|flow|jsx|license|vitest|jest)|eslint-disable(?!-)/;

/** Where a new import goes: after the leading imports, the directives, or the file's header. */
export function importPlace({ root, file: { source } }: Module, eol: string): ImportPlace {
  const { body } = root.node;
  const firstOther = body.findIndex(
    (node) => node.type !== 'ImportDeclaration' && !('directive' in node && node.directive),
  );
  const last = firstOther < 0 ? body.at(-1) : body[firstOther - 1];
  if (last) {
    // A comment stays on the line of its statement.
    const rest = /^[\t ]*(\/\/.*|\/\*.*\*\/[\t ]*)?(?=[\r\n]|$)/.exec(source.slice(last.end));
    const before = last.type === 'ImportDeclaration' ? eol : eol + eol;
    return { offset: last.end + (rest?.[0].length ?? 0), before, after: rest ? '' : eol };
  }
  let offset = source.startsWith('\uFEFF') ? 1 : 0;
  const header = source.slice(0, body[0]?.start);
  for (const match of header.matchAll(/(#!.*|\/\/.*|\/\*[^]*?\*\/)(\s*)/g)) {
    const [whole, comment = '', space = ''] = match;
    const isApart = /\n\s*\n|\r\r/.test(space);
    if (isApart || PRAGMA.test(comment)) offset = match.index + whole.length;
  }
  return { offset, before: '', after: eol + eol };
}
