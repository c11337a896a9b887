import { deflateRawSync } from 'node:zlib';
import { choicesIn, parse, print, type Choice, type Table } from './table';

/** The loss in bits that a move may typically bring at the start. It falls to none by the end. */
const HEAT = 1.2;

type Items = Choice['items'];

let seed = 1;
function random(): number {
  return (seed = (seed * 48271) % 2147483647) / 2147483647;
}

function below(limit: number): number {
  return Math.floor(random() * limit);
}

/** Whole bytes would hide most gains. The zeros that pad the last one do not count. */
function bitsOf(text: string): number {
  const bytes = deflateRawSync(text, { level: 9 });
  return bytes.length * 8 - Math.clz32(bytes.at(-1) ?? 0);
}

function moveRun(items: Items): Items {
  const rest = [...items];
  const run = rest.splice(below(items.length), below(2) ? 1 : 1 + below(6));
  return rest.toSpliced(below(rest.length + 1), 0, ...run);
}

/** Puts one word straight after another, if both are there. */
function joinWords(items: Items, words: readonly unknown[]): Items {
  const [leader, follower] = words.map((word) => items.find((item) => item[0] === word));
  if (!leader || !follower || leader === follower) return items;
  const rest = items.filter((item) => item !== follower);
  return rest.toSpliced(rest.indexOf(leader) + 1, 0, follower);
}

/**
 * Searches, by simulated annealing, for the order in which the tables compress best.
 *
 * @param code The minified code that ships after them.
 */
export function arrange(tables: readonly Table[], code: string, attempts: number): Table[] {
  const trees = tables.map(parse);
  const file: Choice = {
    items: trees.map((tree, at) =>
      tables[at]?.kind === 'pattern' ? ['=/', tree, '/'] : ['="', tree, '"'],
    ),
    separator: ',',
  };
  const choices = choicesIn(file).filter(({ items }) => items.length > 1);
  // A long list has more orders to try.
  const weighted = choices.flatMap((choice) => choice.items.map(() => choice));

  let size = bitsOf(print(file) + code);
  for (let attempt = 0; attempt < attempts; attempt++) {
    const before = choices.map(({ items }) => items);
    const chosen = weighted[below(weighted.length)] ?? file;
    const words = [0, 1].map(() => chosen.items[below(chosen.items.length)]?.[0]);
    // A run of words that several lists share can change only in all of them at once.
    if (below(6) || chosen === file) chosen.items = moveRun(chosen.items);
    else for (const choice of choices) choice.items = joinWords(choice.items, words);

    const tried = bitsOf(print(file) + code);
    if (tried <= size - HEAT * (1 - attempt / attempts) * Math.log(random())) size = tried;
    else choices.forEach((choice, at) => (choice.items = before[at] ?? []));
  }
  return file.items.flatMap(([, tree]) => {
    const table = tables[trees.indexOf(tree as Choice)];
    return table ? { ...table, text: print(tree as Choice) } : [];
  });
}
