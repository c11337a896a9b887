import type { Dialect } from '@csszyx/compiler/syntax';
import { countBelow, type SourceFile } from '@csszyx/core';
import type {
  Script as ScriptBlock,
  Template,
  TemplateAttribute,
  TemplateElement,
  TemplateTree,
} from '@csszyx/templates';
import { termOf } from './expression';
import { conditionsOf, flowOf, type Script } from './script';
import type { Site } from './sites';
import { concatenation, group, textPart, UNKNOWN, when, type Part, type Term } from './term';
import { apartFrom, writtenText, type Notation } from './written-text';

export interface Markup {
  readonly tree: TemplateTree;
  /** It stands in a template literal. */
  readonly isTagged: boolean;
}

interface Work extends Markup {
  readonly script: Script;
}

const TOGGLE = 'class:';
const ENDS_UNQUOTED = /[\s"'=<>`{}]|\/$/;

export function isClassAttribute(name: string): boolean {
  return name === 'class' || name === 'className' || name.startsWith(TOGGLE);
}

/** One site for the class attributes of each element, and one for each other that holds classes. */
export function markupSites(script: Script, markup: Markup): Site[] {
  const work = { ...markup, script };
  return markup.tree.template.elements.flatMap((element) => elementSites(element, work));
}

function elementSites({ attributes, start, end }: TemplateElement, work: Work): Site[] {
  const site = (read: () => Term): Site => ({ kind: 'element', start, end, read });
  // Vue joins `class` and `:class`, but of a repeated attribute one replaces the other.
  const joined = new Map<string, TemplateAttribute>();
  const apart: Site[] = [];
  for (const attribute of attributes) {
    const { name, written } = attribute;
    if (isClassAttribute(name) && !joined.has(written)) joined.set(written, attribute);
    else if (name === 'sz')
      apart.push(site(() => group([valueOf(attribute, 'sz', work)], 'strings')));
    else if (isClassAttribute(name) || work.script.attributes.includes(name)) {
      apart.push(site(() => valueOf(attribute, 'arrays', work)));
    }
  }
  if (joined.size === 0) return apart;
  const toggled = new Set(Array.from(joined.keys(), (name) => name.split(TOGGLE)[1]));
  const read = (each: TemplateAttribute): Term =>
    each.name.startsWith(TOGGLE) ? toggleOf(each, toggled, work) : valueOf(each, 'flags', work);
  return [site(() => group(Array.from(joined.values(), read))), ...apart];
}

function valueOf({ parts, quote }: TemplateAttribute, dialect: Dialect, work: Work): Term {
  const { script, tree, isTagged } = work;
  const { file } = script.module;
  const notation: Notation = {
    attribute: { quote },
    stringQuote: isTagged ? '`' : undefined,
    reserved: quote ? (hasCodeInQuotes(file, isTagged) ? /[{}]/ : undefined) : ENDS_UNQUOTED,
  };
  return concatenation(
    parts.map((part): Part => {
      if (part.kind === 'text') {
        return textPart(writtenText(file.source, part, notation), dialect === 'sz');
      }
      const path = tree.expressionOf(part);
      const term = path ? termOf(flowOf(script, path), dialect) : UNKNOWN;
      return { start: part.start - (isTagged ? 2 : 1), end: part.end + 1, term };
    }),
  );
}

function hasCodeInQuotes({ filename }: SourceFile, isTagged: boolean): boolean {
  return !isTagged && !/\.(vue|astro)$/i.test(filename);
}

/** Svelte's `class:name={isOn}`, or `class:name` for `class:name={name}`. */
function toggleOf(
  { start, written, parts }: TemplateAttribute,
  toggled: ReadonlySet<string | undefined>,
  { script, tree }: Work,
): Term {
  const span = { start: start + TOGGLE.length, end: start + written.length };
  const name = writtenText(script.module.file.source, span, { reserved: /[\s"'=<>`{}/|]/ });
  const [value] = parts;
  const test = value?.kind === 'code' ? tree.expressionOf(value)?.node : undefined;
  const spell: typeof name.spell = (other, at) => {
    const text = name.spell(other, at);
    return text === undefined || value ? text : `${text}={${name.text}}`;
  };
  const conditions = test ? conditionsOf(test, true, script) : [`true ${name.text}`];
  return when(conditions, textPart(apartFrom({ ...name, spell }, toggled)).term);
}

/** Astro's `<script>` elements, except those that the template's own code takes in. */
export function clientScriptsOf(source: string, { elements, code }: Template): ScriptBlock[] {
  return elements.flatMap(({ name, attributes, end: start }) => {
    if (name !== 'script' || attributes.length > 0) return [];
    const end = source.indexOf('</script', start);
    const isRead = code.some((part) => part.start === start);
    return end < 0 || isRead ? [] : [{ start, end, language: 'ts' as const }];
  });
}

/** The attribute around an offset in code whose character references the host decodes. */
export function encodedAttributeAt(
  { source, parts }: TemplateTree,
  offset: number,
): Notation['attribute'] {
  const part = parts[countBelow(parts, offset + 1, ({ start }) => start) - 1];
  if (!part?.isEncoded || offset >= part.end) return undefined;
  return { quote: source[part.start - 1] === "'" ? "'" : '"' };
}
