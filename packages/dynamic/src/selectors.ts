/** An escape, a string or an attribute selector, which hold no class; or else a class. */
const CLASS =
  /\\.|"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|\[[^\]"']*|\.((?:\\[\da-f]{1,6} ?|\\.|[\w\x80-\uffff-])+)/gi;

/** A media query that always holds. It marks parts of rules, which do not show a class to be whole. */
export const RESTATED = 'all';

const unescape = (name: string): string =>
  name.replace(/\\([\da-f]{1,6}) ?|\\(.)/gi, (_, code?: string, character?: string) =>
    code ? String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff)) : (character ?? ''),
  );

export function classesIn(selector: string): string[] {
  return Array.from(selector.matchAll(CLASS)).flatMap(([, name]) => (name ? unescape(name) : []));
}

/** `rewrite` takes each class, by name and as written, and gives the text for its place. */
export function replaceClasses(
  selector: string,
  rewrite: (name: string, text: string) => string,
): string {
  return selector.replace(CLASS, (text, name?: string) =>
    name ? rewrite(unescape(name), text) : text,
  );
}

/**
 * The classes that a selector list is for. A variant may name more, as `group-hover:p-4` names
 * `group`, but none with as many variants as its own.
 */
export function ownersOf(selectors: string): string[][] {
  return splitList(selectors).map((selector) => {
    const classes = [...new Set(classesIn(selector))];
    const depthOf = (name: string): number => name.split(':').length;
    const most = Math.max(...classes.map(depthOf));
    return classes.filter((name) => depthOf(name) === most);
  });
}

/** The classes that these selectors, in Tailwind's layer, show to be built. */
export function soleOwnersOf(selectors: string): string[] {
  return ownersOf(selectors).flatMap((owners) => (owners.length === 1 ? owners : []));
}

/** Whether a rule is the kind that holds the theme's variables. */
export function isRoot(selectors: string): boolean {
  return /^:(root|host), ?:(root|host)$/.test(selectors);
}

/** Whether a class is only there for variants to select, and needs no CSS. */
export function isMarker(className: string): boolean {
  return /^([a-z]+:)?(group|peer)(\/|$)/.test(className);
}

function splitList(selectors: string): string[] {
  const items: string[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of selectors.matchAll(/\\.|"(?:\\.|[^"])*"|[(),]/g)) {
    if (token === '(') depth++;
    else if (token === ')') depth--;
    else if (token === ',' && depth === 0) {
      items.push(selectors.slice(start, index));
      start = index + 1;
    }
  }
  return [...items, selectors.slice(start)];
}
