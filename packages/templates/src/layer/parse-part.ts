import {
  parseWithinLimits,
  parseWithOxc,
  syntaxError,
  type Ast,
  type Node,
  type Parsed,
} from '@csszyx/compiler/syntax';
import type { Span } from '@csszyx/core';
import type { CodePart, Script } from '../template';
import { decode } from './encoding';

export type Failure = Parsed & { kind: 'failure' };
export type ParsedNodes = { readonly kind: 'nodes'; readonly nodes: readonly Node[] } | Failure;

type Part = Span & Pick<CodePart, 'text' | 'isEncoded'> & Partial<Pick<Script, 'language'>>;

/** Astro's front matter is the body of a function. */
const TOLERATED = /'return' statement/;

/** The statements of a script or a handler. */
export function parseStatements(source: string, part: Part, before = ''): ParsedNodes {
  return parseBetween(source, part, [before, '']);
}

/** One node. For `members` without braces it is an object whose span is that of its members. */
export function parseExpression(source: string, part: CodePart): ParsedNodes {
  // The line end closes a `//` comment.
  const parsed = parseBetween(
    source,
    part,
    lacksBraces(source, part) ? ['({', '\n})'] : ['(', '\n)'],
  );
  if (parsed.kind === 'failure') return parsed;
  const [only, other] = parsed.nodes;
  return only?.type === 'ExpressionStatement' && !other
    ? { kind: 'nodes', nodes: [only.expression] }
    : (syntaxError('Expected one expression', part) as Failure);
}

export function parseParameters(source: string, part: CodePart): ParsedNodes {
  const parsed = parseBetween(source, part, ['function f(', '\n) {}']);
  if (parsed.kind === 'failure') return parsed;
  return { kind: 'nodes', nodes: (parsed.nodes[0] as Ast.Function).params };
}

export function lacksBraces(source: string, { form, start, end }: CodePart): boolean {
  return form === 'members' && !/^(\s|\/\*[^]*?\*\/|\/\/.*\n)*\{/.test(source.slice(start, end));
}

/** Parses a part by itself, and gives its nodes their places in the file. */
function parseBetween(source: string, part: Part, [before, after]: [string, string]): ParsedNodes {
  const written = part.text ?? source.slice(part.start, part.end);
  const decoded = part.isEncoded && written.includes('&') ? decode(written) : undefined;
  const text = decoded?.text ?? written;
  const place = (offset: number): number => {
    const inText = Math.min(Math.max(offset - before.length, 0), text.length);
    return part.start + (decoded?.writtenOffset(inText) ?? inText);
  };
  const file = { filename: `part.${part.language ?? 'ts'}`, source: before + text + after };
  const parsed = parseWithinLimits(file, (each) => parseWithOxc(each, TOLERATED));
  if (parsed.kind === 'failure') {
    return { ...parsed, span: { start: place(parsed.span.start), end: place(parsed.span.end) } };
  }
  if (part.start > 0 || before) move(parsed.program.body, place);
  return { kind: 'nodes', nodes: parsed.program.body };
}

function move(value: object, place: (offset: number) => number): void {
  const fields = value as Record<string, unknown>;
  for (const key in fields) {
    const field = fields[key];
    if (typeof field === 'object' && field) move(field, place);
    else if (typeof field === 'number' && (key === 'start' || key === 'end')) {
      fields[key] = place(field);
    }
  }
}
