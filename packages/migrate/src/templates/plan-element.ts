import {
  escapeAttribute,
  indentationAt,
  readSzText,
  withSpaceBefore,
  type TemplateAttribute,
  type TemplateElement,
} from '@csszyx/templates';
import type { MigrateOptions } from '../api';
import { joinObjects, type Sz } from '../classes/assemble';
import { lexiconOf } from '../classes/lexicon';
import { applyTodos, isKeptOnPurpose } from '../classes/todos';
import type { Edit } from '../edit/edits';
import { valueAfter } from '../html/class-words';
import type { Style } from '../print/layout';
import type { SkipReason } from '../reasons';
import { chooseClasses } from './choose-classes';
import { isToggled, obstacleOf } from './obstacles';
import { reachesPageAsWritten, szAttribute } from './spelling';

export interface TemplateFile {
  readonly source: string;
  readonly filename: string;
  readonly options: MigrateOptions;
  readonly style: Style;
  /** The classes that its `<style>` blocks select. */
  readonly styled: ReadonlySet<string>;
}

export interface Plan {
  /** Where the `class` attribute starts. */
  readonly start: number;
  readonly edits: readonly Edit[];
  /** What the edits must be equal to: the todo map applied, and no class moved. */
  readonly reference: readonly Edit[];
  readonly found: number;
  readonly converted: number;
  /** Why the rest stays. */
  readonly reason: SkipReason;
  readonly unknown: readonly { readonly name: string; readonly start: number }[];
}

interface Word {
  readonly start: number;
  readonly text: string;
  readonly gap: string;
  /** The classes that it stands for under the todo map. */
  readonly names: readonly string[];
  /** It is no class that we can read, and stays as it is. */
  readonly isVerbatim?: boolean;
}

export function planElement(element: TemplateElement, file: TemplateFile): Plan | undefined {
  const { source, options } = file;
  const { system, todos = {} } = options;
  const { factsOf, prefix } = lexiconOf(system);
  const attribute = element.attributes.find(({ written }) => written === 'class');
  if (!attribute) return undefined;
  const [old, repeated] = element.attributes.filter(({ name }) => name === 'sz');
  const existing = old ? literalOf(old, source) : {};
  const obstacle = obstacleOf(element) ?? (repeated || !existing ? 'beside-sz' : undefined);

  const isPinned = (name: string): boolean => file.styled.has(name) || isToggled(name, element);
  const words = wordsIn(attribute, source).map((word): Word => {
    // Such a class has no CSS today.
    if (!reachesPageAsWritten(word.text, file.filename))
      return { ...word, names: [], isVerbatim: true };
    const isFixed = obstacle !== undefined || isPinned(word.text);
    return { ...word, names: isFixed ? [word.text] : applyTodos(word.text, todos, prefix) };
  });
  const names = [...new Set(words.flatMap((word) => word.names))];
  const isOpen = (name: string): boolean => !isKeptOnPurpose(name, todos);
  const isUnknown = (name: string): boolean =>
    isOpen(name) && !factsOf(name).isTailwind && !file.styled.has(name);
  const found = names.filter((name) => isOpen(name) && factsOf(name).isTailwind);
  const facts = {
    start: attribute.start,
    found: found.length,
    unknown: words.flatMap(({ names, start }) =>
      names.filter(isUnknown).map((name) => ({ name, start })),
    ),
  };
  if (obstacle || !existing) {
    return { ...facts, edits: [], reference: [], converted: 0, reason: obstacle ?? 'beside-sz' };
  }

  const free = found.filter((name) => !isPinned(name));
  const { sz, moved } = chooseClasses(free, { names, existing, system });
  const rewrite = { attribute, words, source };
  const rest = remainder(rewrite, moved);
  const added =
    moved.size > 0
      ? szAttribute(joinObjects(existing, sz) ?? sz, { ...file, offset: (old ?? attribute).start })
      : '';
  const indentation = indentationAt(source, attribute.start);
  const gap = indentation === undefined ? ' ' : file.style.eol + indentation;
  const edits =
    old && added
      ? [...replacing(rewrite, rest), { start: old.start, end: old.end, text: added }]
      : replacing(rewrite, [rest, added].filter(Boolean).join(gap));
  return {
    ...facts,
    edits: edits.sort((a, b) => a.start - b.start),
    reference: replacing(rewrite, remainder(rewrite, new Set())),
    converted: moved.size,
    reason: free.length < found.length ? 'template-style-class' : 'no-spelling',
  };
}

/** The object of an `sz` that can be written anew: one of literals, with no comment to lose. */
function literalOf({ parts: [only, other] }: TemplateAttribute, source: string): Sz | undefined {
  const code = only?.kind === 'code' && !other ? source.slice(only.start, only.end) : '';
  const read = /^\s*\{/.test(code) && !/\/[/*]|&#?\w+;/.test(code) ? readSzText(code) : undefined;
  return read?.kind === 'object' ? read.sz : undefined;
}

/** The whole words of a value. One that touches code, as in `p-{size}`, is no class. */
function wordsIn({ parts }: TemplateAttribute, source: string): Omit<Word, 'names'>[] {
  return parts.flatMap((part, at) => {
    const value = part.kind === 'text' ? source.slice(part.start, part.end) : '';
    return Array.from(value.matchAll(/([^\t\n\f\r ]+)([\t\n\f\r ]*)/g)).flatMap(
      ({ 1: text = '', 2: gap = '', index }) =>
        (index === 0 && at > 0) || (!gap && at < parts.length - 1)
          ? []
          : { start: part.start + index, text, gap },
    );
  });
}

interface Rewrite {
  readonly attribute: TemplateAttribute;
  readonly words: readonly Word[];
  readonly source: string;
}

/** The `class` attribute with the words that stay, each as it was written. */
function remainder({ attribute, words, source }: Rewrite, moved: ReadonlySet<string>): string {
  const quote = attribute.quote || '"';
  const value = valueAfter(words, ({ names, text, isVerbatim }) => {
    const staying = names.filter((name) => !moved.has(name)).join(' ');
    if (staying === text || isVerbatim) return text;
    return escapeAttribute(staying, quote, text).replaceAll('{', '&#123;');
  });
  if (value === undefined) return source.slice(attribute.start, attribute.end);
  return value && `class=${quote}${value}${quote}`;
}

function replacing({ attribute, source }: Rewrite, text: string): Edit[] {
  if (text === source.slice(attribute.start, attribute.end)) return [];
  const { start, end } = text ? attribute : withSpaceBefore(source, attribute);
  return [{ start, end, text }];
}
