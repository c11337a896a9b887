import {
  createModule,
  evaluate,
  exceedsBytes,
  parseWithinLimits,
  parseWithOxc,
  reading,
  type Value,
} from '@csszyx/compiler/syntax';
import { MAX_ATTRIBUTE_BYTES, MAX_DEPTH, type DiagnosticCode } from '@csszyx/core';

export type SzText =
  | { readonly kind: 'object'; readonly sz: Record<string, unknown> }
  | { readonly kind: 'error'; readonly message: string; readonly offset: number };

class Unreadable extends Error {
  constructor(
    message: string,
    readonly offset: number,
    readonly code: DiagnosticCode = 'invalid-value',
  ) {
    super(message);
  }
}

const NOT_A_LITERAL = 'An sz attribute holds only strings, numbers, booleans and objects.';

/** Reads the decoded value of an `sz` attribute. The outer braces may be left out. */
export function readSzText(text: string): SzText {
  const read = evaluateSzText(text);
  return read.kind === 'object'
    ? { kind: 'object', sz: read.sz }
    : { kind: 'error', message: read.message, offset: read.offset };
}

type Evaluated =
  /** The places in `value` are ahead of those in the text by `shift`. */
  | (Extract<SzText, { kind: 'object' }> & { readonly value: Value; readonly shift: number })
  | (Extract<SzText, { kind: 'error' }> & { readonly code: DiagnosticCode });

export function evaluateSzText(text: string): Evaluated {
  // The line end closes a `//` comment.
  const [before, after] = text.trimStart().startsWith('{') ? ['(', '\n)'] : ['({', '\n})'];
  try {
    if (exceedsBytes(text, MAX_ATTRIBUTE_BYTES)) {
      throw new Unreadable(
        'This sz value is larger than the limit of 100 KB.',
        0,
        'attribute-too-large',
      );
    }
    const value = evaluateObject(before + text + after);
    const sz = dataOf(value, 0, 0) as Record<string, unknown>;
    return { kind: 'object', sz, value, shift: before.length };
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof Unreadable)) throw error;
    const { message, offset, code } = error instanceof Unreadable ? error : tooDeep(0);
    const inText = Math.min(Math.max(offset - before.length, 0), text.length);
    return { kind: 'error', message, offset: inText, code };
  }
}

function tooDeep(offset: number): Unreadable {
  return new Unreadable(
    `This is nested past the limit of ${MAX_DEPTH} levels.`,
    offset,
    'nesting-too-deep',
  );
}

function evaluateObject(source: string): Value {
  const file = { filename: 'sz.js', source };
  const parsed = parseWithinLimits(file, parseWithOxc);
  if (parsed.kind === 'failure') {
    throw new Unreadable(parsed.finding.message, parsed.span.start, parsed.finding.code);
  }
  const [statement, other] = parsed.program.body;
  const node = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (node?.type !== 'ObjectExpression' || other) {
    throw new Unreadable('An sz attribute holds one object.', other?.start ?? 0);
  }
  const module = createModule(file, parsed.program);
  const evaluation = { importModule: () => undefined, known: new Map() };
  return evaluate(node, reading(evaluation, module, module.root));
}

/** `offset` is blamed for a value that has no place of its own, such as a condition. */
function dataOf(value: Value, depth: number, offset: number): unknown {
  if (value.kind === 'literal') return value.value;
  const start = 'place' in value ? value.place.start : offset;
  if (value.kind !== 'object') throw new Unreadable(NOT_A_LITERAL, start);
  if (value.hidden[0]) throw new Unreadable(NOT_A_LITERAL, value.hidden[0].place.start);
  if (depth >= MAX_DEPTH) throw tooDeep(start);
  return Object.fromEntries(
    Array.from(value.entries, ([key, entry]) => [
      key,
      dataOf(entry.value, depth + 1, entry.keyPlace.start),
    ]),
  );
}
