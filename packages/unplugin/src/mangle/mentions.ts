import { decodeHTMLStrict } from 'entities/decode';
import { classSelectors } from '../project/class-selectors';
import { classPatternsIn, mayMatch, printPattern, type ClassPattern } from './class-pattern';

export const MAX_SHORT_NAME = 3;

const WORD = /[a-z\d-]+/g;
const WORD_CHARACTER = /[a-z\d-]/;

// 'p-' + n, `p-${n}`, p-{{ n }}
const UNFINISHED_NAME = /(?<![\w:-])[\w:-]{1,80}-(?=\$\{|\{\{|['"`]\s*\+)/g;

// The places where a stylesheet names a class with no selector.
const OUTSIDE_SELECTORS = /(?<=\bcomposes\s*:)[^;}]*|(?<=@apply\s)[^;}]*/g;

interface Spelling {
  readonly className: string;
  readonly text: string;
  /** Where in `text` its longest word stands, by which it is looked up. */
  readonly offset: number;
}

/**
 * Reads the text that we did not write, for the classes that it names and the short names that it
 * takes. It errs towards finding too much, which costs only bytes: case is ignored, and `md:p-1.5`
 * also names `p-1`.
 */
export class Mentions {
  readonly #byWord = new Map<string, Spelling[]>();
  /** The first place that names each class. */
  readonly #named = new Map<string, string>();
  readonly #words = new Set<string>();
  readonly #patterns = new Map<string, ClassPattern & { readonly place: string }>();
  readonly #prefixes = new Map<string, string>();

  constructor(classes: Iterable<string>) {
    for (const className of classes) {
      const text = className.replaceAll('\\', '').toLowerCase();
      const [word = ''] = (text.match(WORD) ?? []).toSorted((a, b) => b.length - a.length);
      const spellings = this.#byWord.get(word) ?? [];
      spellings.push({ className, text, offset: text.indexOf(word) });
      this.#byWord.set(word, spellings);
    }
  }

  /** Any of the project's text: code, markup, data or prose. */
  addSource(text: string, place: string): void {
    this.addText(text, place);
    for (const [prefix] of text.matchAll(UNFINISHED_NAME)) {
      if (!this.#prefixes.has(prefix)) this.#prefixes.set(prefix, place);
    }
  }

  addText(text: string, place: string): void {
    this.#addPatterns(text, place);
    for (const reading of readingsOf(text)) this.#addWords(reading, place);
  }

  /** `display: flex` and `@apply flex` do not name the class. Nor does `own`, in its own rules. */
  addStylesheet(css: string, place: string, own?: string): void {
    this.#addPatterns(css, place);
    const selected = classSelectors(css);
    if (own !== undefined) selected.delete(own);
    const others = [...css.matchAll(OUTSIDE_SELECTORS)].flatMap(({ 0: value, index }) =>
      css.startsWith('@apply', index - '@apply '.length) ? (value.match(/\[\S*\]/g) ?? []) : value,
    );
    const text = [...selected, ...others].join(' ');
    this.#addWords(text.replaceAll('\\', '').toLowerCase(), place);
  }

  /** Why the class has to keep its name, if it has to. */
  reasonToKeep(className: string): string | undefined {
    const named = this.#named.get(className);
    if (named) return `named in ${named}`;
    for (const pattern of this.#patterns.values()) {
      if (mayMatch(pattern, className)) return `${printPattern(pattern)} in ${pattern.place}`;
    }
    for (const [prefix, place] of this.#prefixes) {
      if (className.startsWith(prefix)) return `may be built from "${prefix}" in ${place}`;
    }
    return undefined;
  }

  isTaken(shortName: string): boolean {
    if (this.#words.has(shortName)) return true;
    return [...this.#patterns.values()].some((pattern) => mayMatch(pattern, shortName));
  }

  #addPatterns(text: string, place: string): void {
    // Markup may spell the quotes as entities.
    const decoded = text.includes('[class') ? decodeHTMLStrict(text) : text;
    for (const pattern of classPatternsIn(decoded)) {
      const key = printPattern(pattern);
      if (!this.#patterns.has(key)) this.#patterns.set(key, { ...pattern, place });
    }
  }

  #addWords(text: string, place: string): void {
    for (const { 0: word, index } of text.matchAll(WORD)) {
      if (word.length <= MAX_SHORT_NAME) this.#words.add(word);
      for (const spelling of this.#byWord.get(word) ?? []) {
        const start = index - spelling.offset;
        if (this.#named.has(spelling.className) || !standsAt(text, spelling.text, start)) continue;
        this.#named.set(spelling.className, place);
      }
    }
  }
}

function standsAt(text: string, name: string, start: number): boolean {
  if (start < 0 || !text.startsWith(name, start)) return false;
  return !WORD_CHARACTER.test(text.charAt(start - 1) + text.charAt(start + name.length));
}

/** The text as a script, a selector and markup would each read it, in lower case. */
function readingsOf(text: string): Set<string> {
  const asScript = text.replace(/\\[nrt]/g, ' ');
  // '.\\32 xl\\:p-4'
  const asSelector = text.replace(/\\+([\da-f]{2}) ?/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  const readings = new Set([text, asScript, asSelector, decodeHTMLStrict(text)]);
  return new Set([...readings].map((each) => each.replaceAll('\\', '').toLowerCase()));
}
