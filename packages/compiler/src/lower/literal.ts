import {
  MAX_ATTRIBUTE_BYTES,
  MAX_DEPTH,
  mayCancelOthers,
  type Place,
  type SourceFile,
  type Theme,
} from '@csszyx/core';
import { classPrefixOf } from '@csszyx/core/class-prefix';
import type { ClassUse } from '../api';
import { classesAt, keyPathBelow, rootKeyPath, type KeyPath } from './leaf-classes';

// Comparing each key with those before it is the cheapest test for a repeat, up to about here.
const MAX_KEYS = 64;

/** A string with no escapes. */
export const PLAIN_STRING = String.raw`'[^'\\\r\n]*'|"[^"\\\r\n]*"`;
const PRIMITIVE = String.raw`${PLAIN_STRING}|-?(?:0|[1-9]\d*)(?:\.\d+)?|true|false`;

const OPENING = /\{\s*/y;
/** `p: 4, ` or `hover: `, before its brace. The groups are `p: `, `p` and `4`. */
const ENTRY = new RegExp(
  String.raw`(([A-Za-z_$][\w$]*|${PLAIN_STRING})\s*:\s*)(?:(?=\{)|(${PRIMITIVE})\s*(?:,\s*|(?=\})))`,
  'y',
);
const SEPARATOR = /\s*(?:,\s*|(?=\}))/y;

/** Where an object stands, and where its classes are reported. */
export interface LiteralScope {
  readonly file: SourceFile;
  readonly uses: ClassUse[];
  readonly path: KeyPath;
  /** For a nested object: where its key stands, and in what. */
  readonly keyStart: number;
  readonly outer: LiteralScope | undefined;
}

/** For the outermost object of an attribute. */
export function topScope(file: SourceFile, uses: ClassUse[], theme: Theme): LiteralScope {
  return { file, uses, path: rootKeyPath(classPrefixOf(theme)), keyStart: 0, outer: undefined };
}

/** Whether an attribute of this many characters may pass the limit. Each takes up to three bytes. */
export function mayBeTooLarge(length: number): boolean {
  return length * 3 > MAX_ATTRIBUTE_BYTES;
}

export interface LoweredLiteral {
  readonly text: string;
  /** Just past the closing brace. */
  readonly end: number;
}

/**
 * The class string of the object at `start` if it holds nothing but literals, straight from its
 * text. Most objects are such, and they need no syntax tree. Anything else gives `undefined` and is
 * left to the evaluator, which would give the same for these.
 */
export function lowerLiteral(start: number, scope: LiteralScope): LoweredLiteral | undefined {
  const { file, uses } = scope;
  const { source } = file;
  if (scope.path.keys.length >= MAX_DEPTH) return undefined;
  const paths: KeyPath[] = [];
  let text = '';
  let at = skip(OPENING, source, start);
  while (at >= 0 && source[at] !== '}') {
    ENTRY.lastIndex = at;
    const entry = ENTRY.exec(source);
    if (!entry || paths.length === MAX_KEYS) return undefined;
    const key = entry[2] ?? '';
    const name = isQuoted(key) ? key.slice(1, -1) : key;
    const path = keyPathBelow(scope.path, name);
    if (mayCancelOthers(name) || paths.includes(path)) return undefined;
    paths.push(path);

    const next = ENTRY.lastIndex;
    const written = entry[3];
    if (written === undefined) {
      const inner =
        path.isBranch && lowerLiteral(next, { file, uses, path, keyStart: at, outer: scope });
      if (!inner) return undefined;
      if (inner.text) text = text ? `${text} ${inner.text}` : inner.text;
      at = skip(SEPARATOR, source, inner.end);
      continue;
    }
    const value = primitiveOf(written);
    const classes = classesAt(path, value);
    if (!classes) return undefined;
    for (const className of classes) {
      uses.push(new LiteralUse(className, { keys: path.keys, value, start: at }, scope));
      text = text ? `${text} ${className}` : className;
    }
    at = next;
  }
  return at < 0 ? undefined : { text, end: at + 1 };
}

/** Where a sticky pattern that starts at `start` ends, or -1. From -1 it gives -1. */
export function skip(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return start >= 0 && pattern.test(source) ? pattern.lastIndex : -1;
}

function isQuoted(text: string): boolean {
  return text[0] === "'" || text[0] === '"';
}

function primitiveOf(text: string): string | number | boolean {
  if (isQuoted(text)) return text.slice(1, -1);
  return text === 'true' || (text !== 'false' && Number(text));
}

/** Places are read only for a class that is at fault, so they are made then. */
class LiteralUse implements ClassUse {
  readonly className: string;
  readonly keys: readonly string[];
  readonly value: unknown;
  readonly #scope: LiteralScope;
  readonly #start: number;

  constructor(
    className: string,
    entry: Pick<ClassUse, 'keys' | 'value'> & { start: number },
    scope: LiteralScope,
  ) {
    this.className = className;
    this.keys = entry.keys;
    this.value = entry.value;
    this.#scope = scope;
    this.#start = entry.start;
  }

  get keyPlaces(): Place[] {
    const { file } = this.#scope;
    const starts = [this.#start];
    for (let scope = this.#scope; scope.outer; scope = scope.outer) starts.unshift(scope.keyStart);
    return starts.map((start) => placesOfEntry(file, start).key);
  }

  get valuePlace(): Place {
    return placesOfEntry(this.#scope.file, this.#start).value;
  }
}

function placesOfEntry(file: SourceFile, start: number): { key: Place; value: Place } {
  ENTRY.lastIndex = start;
  const [, head = '', key = '', value = ''] = ENTRY.exec(file.source) ?? [];
  return {
    key: { file, start, end: start + key.length },
    value: { file, start: start + head.length, end: start + head.length + value.length },
  };
}
