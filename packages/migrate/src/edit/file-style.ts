import type { Module } from '@csszyx/compiler/syntax';
import { lineEndOf } from '@csszyx/templates';
import { LINE_WIDTH, type Style } from '../print/layout';

function quoteOf({ root, file: { source } }: Module): Style['quote'] {
  const first = root.node.body.find((node) => node.type === 'ImportDeclaration');
  // JSX attributes, which have no space before the quote, follow a rule of their own.
  const quote = first
    ? source[first.source.start]
    : /(?:^|[(,:?=&|] |[([])(['"])/m.exec(source)?.[1];
  return quote === '"' ? '"' : "'";
}

export function styleOf(module: Module): Style {
  const { source } = module.file;
  const indent = /^(\t|(?: {2}){1,2})[\t ]*[^\s*]/m.exec(source)?.[1] ?? '  ';
  const hasComma = /,[\t ]*\r?\n[\t ]*[)\]}]/.test(source);
  const lacksComma = /^[\t ]+\w+: .*[^\s,;{([]\r?\n[\t ]*\}/m.test(source);
  return {
    quote: quoteOf(module),
    indent,
    eol: lineEndOf(source),
    width: LINE_WIDTH,
    trailingComma: hasComma || !lacksComma,
  };
}
