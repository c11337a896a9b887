import { readSzText } from '@csszyx/templates';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSz } from './parse-sz';

test.each([
  ["p: 4, hover: { mt: -2, bg: 'black' }", { p: 4, hover: { mt: -2, bg: 'black' } }],
  [' { "@md": { flex: true, }, } // wide', { '@md': { flex: true } }],
  [String.raw`content: '\\2192\u{1F600}'`, { content: '\\2192😀' }],
  ['', {}],
])('reads %s', (text, sz) => {
  expect(parseSz(text)).toEqual(sz);
});

test('takes __proto__ for an ordinary key', () => {
  const sz = parseSz('__proto__: { p: 1 }, constructor: 2');
  expect(Object.keys(sz)).toEqual(['__proto__', 'constructor']);
  expect(sz.p).toBeUndefined();
});

test.each([
  ['p: 4 m: 2', 'expected "," at position 6'],
  ['{ p: 4', 'expected "," or "}" at position 7'],
  ['{ p: 4 } m', 'expected the end at position 10'],
  ['p-4 flex', 'expected ":" at position 2'],
  ['{ p: width }', 'expected a string, a number, a boolean or an object at position 6'],
  ['w: 4px', 'expected a string, a number, a boolean or an object at position 4'],
  ['p: 1, ...rest', 'expected a key at position 7'],
  ["bg: 'black", 'expected a closing quote for the string at position 5'],
  [String.raw`content: '\2192'`, 'expected a valid escape in the string at position 10'],
])('refuses %s', (text, message) => {
  expect(() => parseSz(text)).toThrow(message);
});

test('refuses what is past a limit, where the compiler does', () => {
  const nested = (levels: number): string => `${'a: {'.repeat(levels)}${'}'.repeat(levels)}`;
  const sized = (bytes: number): string => `a:'${'é'.repeat(1000)}${'b'.repeat(bytes - 2004)}'`;
  for (const text of [nested(31), sized(102_400)]) {
    expect(readSzText(text)).toEqual({ kind: 'object', sz: parseSz(text) });
  }
  for (const [text, limit] of [
    [nested(32), '32 levels'],
    [nested(9000), '32 levels'],
    [sized(102_401), '100 KB'],
  ] as const) {
    expect(() => parseSz(text)).toThrow(limit);
    expect(readSzText(text)).toMatchObject({ message: expect.stringContaining(limit) });
  }
});

const RUNS = { seed: 1, numRuns: 2000 };

const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((all) => all.join(''));
const oneOf = (words: string) => fc.constantFrom(...words.split(' '));
const gap = fc.constantFrom('', '', '', ' ', '\n\t', '\xa0', '/* } */', "// '\n", '//\r\n');
const piece = fc.oneof(
  oneOf(String.raw`a - é 😀 { } , : // /* $ \\ \' \" \n \t \b \v \q \0. \x41 \u00e9 \u{1F600} \😀`),
  fc.constantFrom(' ', '\\\n', '\\\r\n', '\u2028', '\\\u2028'),
);
const quoted = (quote: string, ...more: string[]) =>
  fc
    .string({ unit: fc.oneof(piece, fc.constantFrom(...more)), maxLength: 4 })
    .map((text) => quote + text.replace(/\$(?=\{)/g, '$ ') + quote);
const string = fc.oneof(quoted("'", '"', '`'), quoted('"', "'", '`'));
const number = oneOf('0 4 1.5 .5 5. 1e3 1E-2 1e+21 0xFe 0b11 0o17 1_000 0xa_b 0.0_1 1e999');
const key = fc.oneof(oneOf('p hover $a _b class true __proto__ toString größe'), string, number);
const { entries } = fc.letrec<{ entries: string; value: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(string, quoted('`', '\n', '\r\n', '\r', "'"), oneOf('true false null undefined')),
    joined(fc.constantFrom('', '', '-', '+', '- '), number),
    tie('entries').map((text) => `{${text}}`),
  ),
  entries: fc
    .tuple(
      fc.array(joined(gap, key, gap, fc.constant(':'), gap, tie('value'), gap), { maxLength: 3 }),
      fc.boolean(),
    )
    .map(([list, hasComma]) => list.join() + (hasComma && list[0] ? ',' : '')),
}));
const literal = fc.oneof(
  entries,
  joined(
    entries.map((text) => ` {${text}}`),
    gap,
  ),
);

/** As entries, so that the order of keys is compared too. */
const inOrder = (value: unknown): unknown =>
  value && typeof value === 'object'
    ? Object.entries(value).map(([name, inner]) => [name, inOrder(inner)])
    : value;

function compilersReading(text: string): unknown {
  const read = readSzText(text);
  return read.kind === 'object' ? inOrder(read.sz) : read.message;
}

test('reads any literal as the compiler does', () => {
  fc.assert(
    fc.property(literal, (text) => {
      expect(inOrder(parseSz(text))).toEqual(compilersReading(text));
    }),
    RUNS,
  );
});

test('reads a damaged literal as the compiler does, or names a position in it', () => {
  const damage = fc.constantFrom('', ...'{}[](),:;\'"`\\/*-+._$0189abenux \n€');
  fc.assert(
    fc.property(literal, fc.nat(), fc.nat(2), damage, (whole, place, length, inserted) => {
      const at = place % (whole.length + 1);
      // A page cannot hold half a character.
      const text = Buffer.from(whole.slice(0, at) + inserted + whole.slice(at + length)).toString();
      let sz: unknown;
      try {
        sz = parseSz(text);
      } catch (error) {
        const position = Number(
          /^expected .+ at position (\d+)$/.exec((error as Error).message)?.[1],
        );
        expect(position).toBeLessThanOrEqual(text.length + 1);
        return;
      }
      expect(inOrder(sz)).toEqual(compilersReading(text));
    }),
    RUNS,
  );
});
