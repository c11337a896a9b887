/** One constant of the generated file. No order in it means anything. */
export interface Table {
  readonly name: string;
  readonly comment?: string;
  /** A regular expression, `a|answer|b|answer`, or `a|b,c|d;e,f`. */
  readonly kind: 'pattern' | 'pairs' | 'rows';
  readonly text: string;
}

/** Pieces in a fixed order. */
type Sequence = readonly (string | Choice)[];

/** Items that may stand in any order. */
export interface Choice {
  items: readonly Sequence[];
  readonly separator: string;
}

/** Reads `a|b-(c|d)` off the front of the tokens, up to a closing bracket. */
function takeChoice(tokens: string[]): Choice {
  let item: (string | Choice)[] = [];
  const items = [item];
  for (let token; (token = tokens.shift()) && token !== ')';) {
    if (token === '|') items.push((item = []));
    else if (token.startsWith('(')) item.push(token, takeChoice(tokens), ')');
    else item.push(token);
  }
  return { items, separator: '|' };
}

function parseChoice(text: string): Choice {
  return takeChoice(text.match(/\((\?!)?|[|)]|[^(|)]+/g) ?? []);
}

export function parse({ kind, text }: Table): Choice {
  if (kind === 'pattern') return parseChoice(text);
  if (kind === 'pairs') {
    return { items: (text.match(/[^|]+\|[^|]+/g) ?? []).map((pair) => [pair]), separator: '|' };
  }
  const fieldsOf = (row: string): Sequence =>
    row.split(/(,)/).map((field) => (field === ',' ? field : parseChoice(field)));
  return { items: text.split(';').map(fieldsOf), separator: ';' };
}

export function print({ items, separator }: Choice, isSorted = false): string {
  const texts = items.map((item) => {
    let text = '';
    for (const piece of item) text += typeof piece === 'string' ? piece : print(piece, isSorted);
    return text;
  });
  return (isSorted ? texts.sort() : texts).join(separator);
}

/** A text that two tables share if they differ only in order. */
export function contentOf(table: Table): string {
  return print(parse(table), true);
}

/** This choice and all those inside it. */
export function choicesIn(choice: Choice): Choice[] {
  const inner = choice.items.flat().filter((piece) => typeof piece !== 'string');
  return [choice, ...inner.flatMap(choicesIn)];
}
