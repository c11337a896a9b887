import { isBrowserScript, type HtmlPage, type StartTag } from '@csszyx/templates';
import type { MigrateOptions } from '../api';
import type { SkipReason } from '../reasons';
import { depthAfter } from './class-words';

const NEVER_STYLED = /^(html|head|base|link|meta|title|script|style|noscript|template)$/;

// Blade's `<x-card>`, Cotton's `<c-card>`, and `<asp:Label>`.
const SERVER_COMPONENT = /^[xc]-|[:.]/;

// Vue, Alpine, Thymeleaf and Angular. They may replace `class`, or take from it, before the script runs.
const CLASS_BINDING = /:class\b|^\[(attr\.|ng)?class\b|\bng-class\b/;

/** Why a tag's `class` and `sz` cannot be edited as the only ones that it has. */
export function ambiguityOf({ attributes, islands }: StartTag): SkipReason | undefined {
  const count = (name: string): number => attributes.filter((each) => each.name === name).length;
  if (count('class') > 1 || count('sz') > 1) return 'html-repeated-attribute';
  // Of two `class` attributes the first wins, so it matters whether this one is there.
  const mayPrintClass =
    islands.some(({ role }) => role === 'output') ||
    attributes.some(({ start, islands: [first] }) => first?.start === start);
  if (mayPrintClass || depthAfter(islands) !== 0) return 'html-template-attributes';
  // `{% if a %}sz="…"{% endif %} class="…"`: the two are not always there together.
  const [first, second] = attributes.filter(({ name }) => name === 'class' || name === 'sz');
  if (!first || !second) return undefined;
  const between = islands.filter(({ start }) => start > first.start && start < second.start);
  return depthAfter(between) === 0 ? undefined : 'html-template-attributes';
}

/** Why the browser script would not give an element the classes that it has now. */
export function obstacleOf(tag: StartTag): SkipReason | undefined {
  const isInert = tag.within.includes('template') || tag.within.includes('noscript');
  if (isInert || NEVER_STYLED.test(tag.name)) return 'html-out-of-reach';
  if (SERVER_COMPONENT.test(tag.name)) return 'html-server-component';
  if (tag.attributes.some(({ name }) => CLASS_BINDING.test(name))) return 'html-class-binding';
  return ambiguityOf(tag);
}

/** Whether the page loads the browser script in a way that does not tell it the theme's prefix. */
export function hidesPrefix({ tags }: HtmlPage, { system, script }: MigrateOptions): boolean {
  const { prefix } = system.theme;
  // Of two copies only the first to run does any work, and a module cannot read its own tag.
  const isTold = ({ attributes }: StartTag): boolean => {
    const values = new Map(attributes.map(({ name, value }) => [name, value]));
    return (
      values.get('data-prefix')?.replace(/:$/, '') === prefix && values.get('type') !== 'module'
    );
  };
  return prefix !== undefined && tags.some((tag) => isBrowserScript(tag, script) && !isTold(tag));
}

const STRINGS = String.raw`((?:\s*(?:"[^"\n]*"|'[^'\n]*'|${'`[^`]*`'})\s*,?)+)`;
const BY_NAME = new RegExp(
  String.raw`(?:classList\??\.(?:remove|toggle|replace|contains)|(?:remove|toggle|has)Class|ByClassName)\(${STRINGS}`,
  'g',
);
const BY_SELECTOR = new RegExp(
  String.raw`(?:querySelector(?:All)?|closest|matches|find|jQuery|\$)\(${STRINGS}`,
  'g',
);

/**
 * The classes that the page's own scripts name. They may run before the browser script does, and
 * would then miss a class, or remove one that comes back.
 */
export function classesInScripts(source: string, { tags }: HtmlPage): Set<string> {
  const code = tags
    .map(({ name, rawText }) =>
      name === 'script' && rawText ? source.slice(rawText.start, rawText.end) : '',
    )
    .join('\n');
  const argumentsOf = (call: RegExp): string =>
    Array.from(code.matchAll(call), (match) => match[1]).join(' ');
  const selected = argumentsOf(BY_SELECTOR).match(/(?<=\.)(?:[\w-]|\\+.)+/g) ?? [];
  return new Set([
    ...argumentsOf(BY_NAME).split(/[\s"'`,]+/),
    ...selected.map((name) => name.replaceAll('\\', '')),
  ]);
}
