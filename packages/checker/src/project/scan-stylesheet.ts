import { unescapeName } from '@csszyx/tailwind/unescape-name';

/** What a stylesheet says, apart from what Tailwind makes of it. */
export interface StylesheetFacts {
  /** The global classes that its selectors name. */
  readonly classes: ReadonlySet<string>;
  /** The custom properties that it sets outside `@theme`. */
  readonly variables: ReadonlySet<string>;
  readonly imports: readonly string[];
}

interface Block {
  /** What `&-suffix` continues, in Sass and Less. */
  readonly stems: readonly string[];
  readonly isGlobal: boolean;
  readonly isTheme: boolean;
}

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const NAME = String.raw`(?:\\[\da-f]{1,6}\s?|\\.|[\w\u0080-\uffff-])+`;
// What is opaque is matched only so that the braces in it are passed over.
const OPAQUE = String.raw`\\.|${STRING}|url\([^'")]*\)|[#@]\{[^{}]*\}`;
const COMMENT = String.raw`(?<comment>/\*[^]*?(?:\*/|$)|(?<=^|[\s;{}])//.*)`;
const MARK = new RegExp(`${OPAQUE}|${COMMENT}|[{};]`, 'g');
const SELECTOR_PART = new RegExp(
  String.raw`\\.|\[(?:${STRING}|[^\][])*\]|:(?:global|local)\b\(?|[(),]|\.(?!\d)${NAME}|&${NAME}`,
  'gi',
);

/**
 * Tolerant, as it also meets Sass, Less and half-written CSS.
 *
 * @param isScoped In a CSS module or a scoped `<style>`, only what `:global` marks is global.
 */
export function scanStylesheet(css: string, isScoped = false): StylesheetFacts {
  const classes = new Set<string>();
  const variables = new Set<string>();
  const imports: string[] = [];
  const top: Block = { stems: [], isGlobal: !isScoped, isTheme: false };
  const blocks: Block[] = [];

  function readSelector(selector: string, outer: Block): Block {
    const { names, stems, isGlobal } = classesIn(selector, outer);
    for (const name of names) classes.add(name);
    return { ...outer, stems, isGlobal };
  }

  function open(head: string, outer: Block): Block {
    if (!head.startsWith('@') || /^@(scope|custom-variant|variant)\b/.test(head)) {
      return readSelector(head, outer);
    }
    return /^@theme\b/.test(head) ? { ...outer, isTheme: true } : outer;
  }

  function readStatement(text: string, outer: Block): void {
    const variable = /^--[\w-]+(?=\s*:)/.exec(text)?.[0];
    if (variable && !outer.isTheme) variables.add(variable);
    if (/^@(custom-variant|variant)\b/.test(text)) readSelector(text, outer);
    const [, target, rest = ''] =
      /^@(?:import|use|forward)\s*(?:url\(\s*)?['"]?([^'")\s]+)(.*)/s.exec(text) ?? [];
    if (target && !/\sreference\b/.test(rest)) imports.push(target);
  }

  let text = '';
  let position = 0;
  for (const { 0: mark, index, groups } of `${css};`.matchAll(MARK)) {
    if (mark.length > 1 && groups?.comment === undefined) continue;
    text += css.slice(position, index);
    position = index + mark.length;
    if (mark.length > 1) continue;
    const outer = blocks.at(-1) ?? top;
    if (mark === '{') blocks.push(open(text.trim(), outer));
    else readStatement(text.trim(), outer);
    if (mark === '}') blocks.pop();
    text = '';
  }
  return { classes, variables, imports };
}

/** The classes that a selector names. */
export function selectorClasses(selector: string): string[] {
  return classesIn(selector, { stems: [], isGlobal: true }).names;
}

function classesIn(
  selector: string,
  outer: Pick<Block, 'stems' | 'isGlobal'>,
): { names: string[]; stems: string[]; isGlobal: boolean } {
  const names: string[] = [];
  const stems: string[] = [];
  const enclosing: boolean[] = [];
  let { isGlobal } = outer;
  for (const { 0: part, index } of selector.matchAll(SELECTOR_PART)) {
    if (part.endsWith('(') && !/^[\\.&]/.test(part)) enclosing.push(isGlobal);
    if (part.startsWith(':')) isGlobal = part.startsWith(':global');
    else if (part === ')') isGlobal = enclosing.pop() ?? isGlobal;
    else if (part === ',' && enclosing.length === 0) isGlobal = outer.isGlobal;
    else if (isGlobal && /^[.&]/.test(part)) {
      const name = unescapeName(part.slice(1));
      const found = part.startsWith('.') ? [name] : outer.stems.map((stem) => stem + name);
      names.push(...found);
      const end = index + part.length;
      if (/^\s*(,|$)/.test(selector.slice(end, end + 20))) stems.push(...found);
    }
  }
  // Lists within lists multiply.
  return { names, stems: stems.slice(0, 64), isGlobal };
}
