import { classesOf } from '@csszyx/core';
import {
  escapeAttribute,
  readSzText,
  withSpaceBefore,
  type Attribute,
  type StartTag,
} from '@csszyx/templates';
import type { MigrateOptions } from '../api';
import type { Sz } from '../classes/assemble';
import { convertClasses } from '../classes/convert-classes';
import { lexiconOf } from '../classes/lexicon';
import { applyTodos, isKeptOnPurpose } from '../classes/todos';
import type { Draft } from '../edit/draft';
import type { SkipReason } from '../reasons';
import { classWords, valueAfter, type Word } from './class-words';
import { obstacleOf } from './obstacles';
import { givesExactly, printSzText, readSz, withClass } from './sz-text';

export interface Page {
  readonly draft: Draft;
  readonly options: MigrateOptions;
  /** The classes that the page's scripts name. */
  readonly pinned: ReadonlySet<string>;
  readonly translated: ReadonlySet<StartTag>;
  /** Its browser script would give classes without the theme's prefix. */
  readonly hidesPrefix: boolean;
}

export interface TagOutcome {
  readonly wroteSz: boolean;
  /** The classes with no CSS and no decision. */
  readonly unknown: readonly string[];
}

/** A word, with the classes that it stands for under the todo map. */
interface Resolved extends Word {
  readonly names: readonly string[];
}

export function migrateTag(page: Page, tag: StartTag, attribute: Attribute): TagOutcome {
  const { draft, options, pinned } = page;
  const { todos = {} } = options;
  const { factsOf, prefix } = lexiconOf(options.system);
  const szAttribute = tag.attributes.find(({ name }) => name === 'sz');
  const existing = szAttribute && readSz(szAttribute);
  let obstacle = page.hidesPrefix ? 'html-prefix' : obstacleOf(tag);
  if (page.translated.has(tag)) obstacle ??= 'html-translated';
  if (szAttribute && !existing) obstacle ??= 'html-unreadable-sz';

  const words = classWords(draft.source, attribute).map((word): Resolved => {
    if (word.name === undefined) return { ...word, names: [] };
    const isFixed = obstacle !== undefined || pinned.has(word.name);
    return { ...word, names: isFixed ? [word.name] : applyTodos(word.name, todos, prefix) };
  });
  const isOpen = (name: string): boolean => !isKeptOnPurpose(name, todos);
  const isTailwind = (name: string): boolean => isOpen(name) && factsOf(name).isTailwind;
  const unknown = words.flatMap(({ names, start }) =>
    names.filter((name) => isOpen(name) && !isTailwind(name)).map((name) => ({ name, start })),
  );
  for (const { name, start } of unknown) draft.noteUnknown(name, start);

  const certain = [...new Set(words.flatMap(({ names }) => names))].filter(isTailwind);
  const uncertain = words.flatMap((word) => word.uncertain).filter(isTailwind);
  const free = obstacle ? [] : certain.filter((name) => !pinned.has(name));
  const isAlone = !existing && attribute.islands.length === 0 && free.length === certain.length;
  const { sz, moved } = gather(free, { existing, isAlone, options });
  const wrote = !obstacle && write(page, { attribute, szAttribute, existing, words, sz, moved });

  const found = certain.length + uncertain.length;
  const converted = wrote ? moved.size : 0;
  draft.countClasses(found, converted);
  if (found > 0) draft.countAttribute(converted > 0);
  if (converted < found) {
    let reason: SkipReason = 'html-no-spelling';
    if (free.length < certain.length) reason = 'html-script-class';
    if (uncertain.length > 0) reason = 'html-template-class';
    draft.skip(obstacle ?? (wrote ? reason : 'unproven'), attribute.start);
  }
  return { wroteSz: converted > 0, unknown: [...new Set(unknown.map(({ name }) => name))] };
}

interface Gathered {
  readonly sz: Sz;
  /** The classes that leave `class`. */
  readonly moved: ReadonlySet<string>;
}

/** `isAlone` says that the element has no other Tailwind class, which a new name could pass. */
function gather(
  names: readonly string[],
  setting: { existing: Sz | undefined; isAlone: boolean; options: MigrateOptions },
): Gathered {
  const { existing, isAlone, options } = setting;
  const { factsOf, prefix } = lexiconOf(options.system);
  const keepsName = (name: string): boolean => factsOf(name).compiled === name;
  const open = isAlone ? names : names.filter(keepsName);
  const first = existing ? undefined : convertClasses(open.join(' '), { system: options.system });
  const moved = new Set(first ? open.filter((name) => !first.kept.includes(name)) : []);
  let sz = existing ?? first?.sz ?? {};
  for (const name of open.filter((each) => !moved.has(each) && keepsName(each))) {
    const larger = withClass(sz, factsOf(name), prefix);
    if (larger) moved.add(name);
    sz = larger ?? sz;
  }
  return { sz, moved };
}

interface Rewrite extends Gathered {
  readonly attribute: Attribute;
  readonly szAttribute: Attribute | undefined;
  readonly existing: Sz | undefined;
  readonly words: readonly Resolved[];
}

/** Writes both attributes, unless the new `sz` does not read back as the classes that it took. */
function write({ draft, options }: Page, rewrite: Rewrite): boolean {
  const { attribute, szAttribute, existing, sz, moved } = rewrite;
  const { factsOf, prefix } = lexiconOf(options.system);
  const written = draft.textOf(attribute) + (szAttribute ? draft.textOf(szAttribute) : '');
  const rest = remainder(draft, rewrite);
  let added = '';
  if (moved.size > 0 && sz !== existing) {
    const braces = szAttribute ? szAttribute.value.trimStart().startsWith('{') : options.braces;
    const text = appended(rewrite) ?? printSzText(sz, braces ?? false);
    const read = readSzText(text);
    const wanted = [
      ...classesOf(existing ?? {}, prefix),
      ...[...moved].map((name) => factsOf(name).compiled),
    ];
    if (read.kind === 'error' || !givesExactly(read.sz, wanted, prefix)) return false;
    added = `sz="${escapeAttribute(text, '"', written)}"`;
  }
  if (szAttribute && added) draft.replace(szAttribute, added);
  const inPlace = [rest, szAttribute ? '' : added].filter(Boolean).join(' ');
  draft.replace(inPlace ? attribute : withSpaceBefore(draft.source, attribute), inPlace);
  return true;
}

/** The text of the old `sz` with the new keys at its end, which keeps its layout and comments. */
function appended({ szAttribute, existing = {}, sz }: Rewrite): string | undefined {
  const entries = Object.entries(sz).filter(([key, value]) => existing[key] !== value);
  const text = szAttribute?.value ?? '';
  const isDisjoint = entries.every(([key]) => !Object.hasOwn(existing, key));
  if (!isDisjoint || Object.keys(existing).length === 0 || /\/\/.*\s*\}?\s*$/.test(text))
    return undefined;
  const end = text.search(text.trimStart().startsWith('{') ? /,?\s*\}\s*$/ : /,?\s*$/);
  const added = printSzText(Object.fromEntries(entries), false);
  return `${text.slice(0, end)}, ${added}${text.slice(end).replace(/^\}/, ' }')}`;
}

/** The `class` attribute with the words that stay, each as it was written. */
function remainder(draft: Draft, { attribute, words, moved }: Rewrite): string {
  const quote = attribute.quote || '"';
  const value = valueAfter(words, ({ name, names, text }) => {
    const staying = names.filter((each) => !moved.has(each));
    if (name === undefined || staying.join(' ') === name) return text;
    return escapeAttribute(staying.join(' '), quote, text);
  });
  if (value === undefined) return draft.textOf(attribute);
  const name = draft.source.slice(
    attribute.start,
    attribute.valueSpan.start - attribute.quote.length,
  );
  return value && name + quote + value + quote;
}
