import { expect, test } from 'vitest';
import { createDiagnostic } from './diagnostic';
import { formatDiagnostic } from './format';

function format(source: string, fault: string, withFrame = true): string {
  const start = source.indexOf(fault);
  const diagnostic = createDiagnostic(
    { code: 'unknown-key', message: 'A fact.', help: 'A remedy.' },
    { file: { filename: 'a.tsx', source }, start, end: start + fault.length },
  );
  return diagnostic ? formatDiagnostic(diagnostic, withFrame ? source : undefined) : '';
}

const FRAME = `a.tsx:2:4 error unknown-key: A fact.
  1 | one
> 2 | \t{ paddin: 4 }
    | \t  ^^^^^^
  3 | three
  help: A remedy.`;

test.each([
  ['LF', 'one\n\t{ paddin: 4 }\nthree\nfour'],
  ['CRLF and a byte-order mark', '\uFEFFone\r\n\t{ paddin: 4 }\r\nthree\r\nfour'],
])('frames the fault in a file with %s', (_, source) => {
  expect(format(source, 'paddin')).toBe(FRAME);
});

test.each(['\n', '\r\n', '\r'])('frames the first and the last line, parted by %j', (end) => {
  const rows = (source: string): string[] => format(source, 'paddin').split('\n').slice(1, -1);
  const carets = '    | ^^^^^^';
  expect(rows(`\uFEFFpaddin${end}b`)).toEqual(['> 1 | paddin', carets, '  2 | b']);
  expect(rows(`a${end}b${end}paddin`)).toEqual(['  2 | b', '> 3 | paddin', carets]);
  expect(rows(`a${end}${end}paddin${end}`)).toEqual(['> 3 | paddin', carets]);
});

test('has no frame without the source', () => {
  expect(format('paddin', 'paddin', false)).toBe(
    'a.tsx:1:1 error unknown-key: A fact.\n  help: A remedy.',
  );
});

test('clips a long line around the fault', () => {
  const [, line = '', carets = ''] = format(
    `${'a'.repeat(9000)}paddin${'b'.repeat(9000)}`,
    'paddin',
  ).split('\n');
  expect(line).toBe(`> 1 | …${'a'.repeat(50)}paddin${'b'.repeat(44)}…`);
  expect(carets.indexOf('^^^^^^')).toBe(line.indexOf('paddin'));
});

test('underlines only the first line of a longer span', () => {
  expect(format('x {\n  p\n}', '{\n  p\n}').split('\n')[2]).toBe('    |   ^');
});

test('passes no escape sequence on to the terminal', () => {
  expect(format('\u001b[2J paddin', 'paddin')).not.toContain('\u001b');
});
