import { expect, test } from 'vitest';
import { syntaxError } from './parsed';

test.for([
  ['Unexpected token', 'Unexpected token.'],
  ['Missing semicolon.', 'Missing semicolon.'],
  ['Did you want a JSX fragment <>...</>?', 'Did you want a JSX fragment <>...</>?'],
])("ends the parser's %j with one mark", ([given, message]) => {
  expect(syntaxError(given, { start: 0, end: 1 })).toMatchObject({ finding: { message } });
});
