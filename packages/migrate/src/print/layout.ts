/** How a file is written. */
export interface Style {
  readonly quote: "'" | '"';
  /** One level of indentation. */
  readonly indent: string;
  readonly eol: string;
  /** `Infinity` keeps everything on one line. */
  readonly width: number;
  readonly trailingComma: boolean;
}

/** Items between brackets: on one line if they fit, and otherwise one a line. */
export interface List {
  readonly open: string;
  readonly items: readonly Doc[];
  readonly close: string;
  /** Whether it takes a line for each item even if it would fit. */
  readonly isBroken?: boolean;
  readonly trailingComma?: boolean;
}

/** Text that is yet to be laid out. Strings are written as they are. */
export type Doc = string | List | readonly Doc[];

/** The text that shares a line with what is printed. */
export interface Surroundings {
  readonly before: string;
  readonly after: string;
}

/** Prettier's default. The project's own Prettier has the last word. */
export const LINE_WIDTH = 80;

const TAB_WIDTH = 4;

/** Three lines for so little would make a long line no easier to read. */
const TOO_SHORT_TO_BREAK = 20;

function isList(doc: Doc): doc is List {
  return typeof doc === 'object' && 'items' in doc;
}

export function flat(doc: Doc): string {
  if (typeof doc === 'string') return doc;
  if (!isList(doc)) return doc.map(flat).join('');
  const padding = doc.open === '{' && doc.items.length > 0 ? ' ' : '';
  return doc.open + padding + doc.items.map(flat).join(', ') + padding + doc.close;
}

function partsOf(doc: Doc): (string | List)[] {
  return typeof doc === 'string' || isList(doc) ? [doc] : doc.flatMap(partsOf);
}

/** What must follow on the same line: the text up to the next place where it can break. */
function lead(parts: readonly (string | List)[], after: string): string {
  let text = '';
  for (const part of parts) {
    if (typeof part !== 'string') return text + part.open;
    const end = part.search(/[\r\n]/);
    if (end >= 0) return text + part.slice(0, end);
    text += part;
  }
  return text + after;
}

export function layOut(doc: Doc, style: Style, { before, after }: Surroundings): string {
  let output = '';
  let line = before;

  function write(text: string): void {
    output += text;
    const end = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
    line = end < 0 ? line + text : text.slice(end + 1);
  }

  function writeList(list: List, rest: string): void {
    const text = flat(list);
    const indentation = /^[\t ]*/.exec(line)?.[0] ?? '';
    const tabs = indentation.split('\t').length - 1;
    const length = line.length + tabs * (TAB_WIDTH - 1) + text.length + rest.length;
    const fits = length <= style.width || text.length <= TOO_SHORT_TO_BREAK;
    if ((fits && !list.isBroken) || list.items.length === 0) return write(text);
    const trailingComma = list.trailingComma ?? style.trailingComma;
    write(list.open);
    list.items.forEach((item, index) => {
      const comma = trailingComma || index < list.items.length - 1 ? ',' : '';
      write(style.eol + indentation + style.indent);
      writeDoc(item, comma);
      write(comma);
    });
    write(style.eol + indentation + list.close);
  }

  function writeDoc(inner: Doc, rest: string): void {
    partsOf(inner).forEach((part, index, parts) => {
      if (typeof part === 'string') write(part);
      else writeList(part, lead(parts.slice(index + 1), rest));
    });
  }

  writeDoc(doc, after);
  return output;
}
