import { kebabCase } from '../transform/kebab-case';
import { camelCase } from './camel-case';
import type { KeyRow, ValueKind } from './row';

/** A row as it is written down: lists are words in one string, and what is usual is left out. */
export interface KeySpec extends Pick<KeyRow, 'arbitraryRoot' | 'target' | 'hint' | 'unit'> {
  /** The key in kebab-case by default; `null` for none. */
  readonly root?: string | null;
  readonly accepts?: readonly ValueKind[];
  /** Keywords whose class is the root and the keyword, or the keyword alone if there is no root. */
  readonly keywords?: string;
  /** Keywords with any other class. */
  readonly classes?: Readonly<Record<string, string>>;
  readonly synonyms?: Readonly<Record<string, string>>;
  readonly namespaces?: string;
  /** The key in kebab-case by default. */
  readonly properties?: string;
  readonly dataTypes?: string;
  readonly aliases?: string;
  /** The keywords whose class, in camelCase, is a key that takes `true`. */
  readonly shorthands?: string;
  readonly parts?: KeySpecs;
  readonly legacy?: boolean;
}

export type KeySpecs = Readonly<Record<string, KeySpec>>;

export function words(list = ''): string[] {
  return list.split(' ').filter(Boolean);
}

export function defineKeys(topic: string, specs: KeySpecs): KeyRow[] {
  return Object.entries(specs).map(([key, spec]) => defineKey(topic, key, spec));
}

function defineKey(topic: string, key: string, spec: KeySpec): KeyRow {
  const root = spec.root === null ? undefined : (spec.root ?? kebabCase(key));
  const keywords: Record<string, string> = {};
  for (const word of words(spec.keywords)) keywords[word] = root ? `${root}-${word}` : word;
  Object.assign(keywords, spec.classes);

  return {
    key,
    topic,
    root,
    arbitraryRoot: spec.arbitraryRoot,
    accepts: spec.accepts ?? [],
    keywords,
    synonyms: spec.synonyms ?? {},
    namespaces: words(spec.namespaces),
    properties: words(spec.properties ?? kebabCase(key)),
    target: spec.target,
    hint: spec.hint,
    dataTypes: words(spec.dataTypes),
    unit: spec.unit,
    aliases: words(spec.aliases),
    shorthands: Object.fromEntries(
      words(spec.shorthands).map((word) => [camelCase(keywords[word] ?? word), word]),
    ),
    parts: defineKeys(topic, spec.parts ?? {}),
    legacy: spec.legacy ?? false,
  };
}
