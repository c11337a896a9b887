import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decode } from './encoding';

const page = (head: string, attribute: string, text: string) =>
  `${head}<p ${attribute}>${text}</p>\r\n`;
const edit = (bytes: Buffer, to = 'sz="p: 4"') => {
  const file = decode(bytes, { isHtml: true });
  return file.encode(file.text.replace('class="p-4"', to));
};

test.for([
  ['utf8', '', 'é 😀'],
  ['utf8', '\uFEFF', 'é 😀'],
  ['utf-16le', '\uFEFF', 'é 😀 \uD800'],
  ['utf-16be', '\uFEFF', 'é 😀'],
  ['utf-16le', '', 'é'],
  ['utf-16be', '', 'é'],
  ['utf-32le', '\uFEFF', '😀'],
  ['windows-1252', '', 'é € “x”'],
  ['windows-1251', '', 'Привет'],
  ['shift_jis', '<meta charset="Shift_JIS">', '表示'],
  ['shift_jis', '', '表示、'],
  ['gbk', '<meta http-equiv="Content-Type" content="text/html; charset=gb2312">', '中文'],
] as const)('keeps every other byte of %s after %j', ([encoding, head, text]) => {
  const bytes = (attribute: string) => iconv.encode(page(head, attribute, text), encoding);
  expect(edit(bytes('class="p-4"'))).toEqual(bytes('sz="p: 4"'));
});

test('keeps bytes that are no text in any encoding', () => {
  const all = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  const bytes = (attribute: string) => Buffer.concat([Buffer.from(`\uFEFF<p ${attribute}>`), all]);
  expect(edit(bytes('class="p-4"'))).toEqual(bytes('sz="p: 4"'));
});

test('reads UTF-8 with a stray byte as UTF-8, and keeps that byte', () => {
  const bytes = (attribute: string) =>
    Buffer.concat([Buffer.from(page('', attribute, 'déjà 📀')), Buffer.of(0x92)]);
  const file = decode(bytes('class="p-4"'));
  expect(file.text).toContain('déjà 📀');
  expect(edit(bytes('class="p-4"'))).toEqual(bytes('sz="p: 4"'));
  expect(() => file.encode(file.text.slice(0, -1))).toThrow('would lose a byte');
});

test('writes new text in the code page that an ASCII page declares', () => {
  const head = '<!-- <meta charset=koi8-r> --><meta charset=iso-8859-1>';
  const edited = edit(Buffer.from(page(head, 'class="p-4"', '')), 'sz="é"');
  expect(edited).toEqual(Buffer.from(page(head, 'sz="é"', ''), 'latin1'));
});

test('refuses a character that the encoding cannot hold, or may not', () => {
  const declared = Buffer.from(page('<meta charset=latin1>', 'class="p-4"', 'é'), 'latin1');
  expect(() => edit(declared, '→')).toThrow(
    'needs `→`, which its encoding, windows-1252, cannot hold',
  );
  const unknown = iconv.encode(page('', 'class="p-4"', 'Да'), 'windows-1251');
  expect(() => edit(unknown, 'é')).toThrow('needs `é`, which may not be in its legacy code page');
});

test('refuses UTF-16 that is cut short', () => {
  expect(() => decode(Buffer.from([0xff, 0xfe, 0x41, 0x00, 0x42]))).toThrow(
    'UTF-16LE, but is damaged',
  );
});
