import {
  MAX_ATTRIBUTE_BYTES,
  MAX_DEPTH,
  type Place,
  type SourceFile,
  type Theme,
} from '@csszyx/core';
import { classPrefixOf } from '@csszyx/core/class-prefix';
import type { ClassUse, Spelling } from '../api';
import { rootKeyPath, type Entry, type KeyPath } from './leaf-classes';
import { ENTRY, entryOf, placesOfEntry } from './literal-entry';

// Comparing each key with those before it is the cheapest test for a repeat, up to about here.
const MAX_KEYS = 64;

const OPENING = /\{\s*/y;
const SEPARATOR = /\s*(?:,\s*|(?=\}))/y;

/** Where an object stands, and where its classes are reported. */
export interface LiteralScope {
  readonly file: SourceFile;
  /** A set takes no places, which spares an object for each class of each element. */
  readonly uses: ClassUse[] | Set<Entry>;
  readonly path: KeyPath;
  /** For a nested object: where its key stands, and in what. */
  readonly keyStart: number;
  readonly outer: LiteralScope | undefined;
}

/** For the outermost object of an attribute. */
export function topScope(file: SourceFile, uses: LiteralScope['uses'], theme: Theme): LiteralScope {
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
    const next = skip(ENTRY, source, at);
    const entry = next >= 0 && entryOf(source.slice(at, next), scope.path);
    if (!entry || paths.length === MAX_KEYS || paths.includes(entry.path)) return undefined;
    const { path, spellings } = entry;
    paths.push(path);

    let classes = entry.classes;
    if (spellings) {
      if (Array.isArray(uses)) uses.push(...placed(spellings, at, scope));
      else uses.add(entry);
      at = next;
    } else {
      const inner = lowerLiteral(next, { file, uses, path, keyStart: at, outer: scope });
      if (!inner) return undefined;
      classes = inner.text;
      at = skip(SEPARATOR, source, inner.end);
    }
    if (classes) text = text ? `${text} ${classes}` : classes;
  }
  return at < 0 ? undefined : { text, end: at + 1 };
}

/** Where a sticky pattern that starts at `start` ends, or -1. From -1 it gives -1. */
export function skip(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return start >= 0 && pattern.test(source) ? pattern.lastIndex : -1;
}

function placed(spellings: readonly Spelling[], start: number, scope: LiteralScope): ClassUse[] {
  return spellings.map((spelling) => new LiteralUse(spelling, start, scope));
}

/** Places are read only for a class that is at fault, so they are made then. */
class LiteralUse implements ClassUse {
  readonly className: string;
  readonly keys: readonly string[];
  readonly value: unknown;
  readonly #scope: LiteralScope;
  readonly #start: number;

  constructor({ className, keys, value }: Spelling, start: number, scope: LiteralScope) {
    this.className = className;
    this.keys = keys;
    this.value = value;
    this.#scope = scope;
    this.#start = start;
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
