import { describe, expect, test } from 'vitest';
import { project } from '../../test/scripts/project';
import { combinations, renderer } from '../../test/scripts/render';
import type { MigrateOptions } from '../api';
import { migrateSource } from './migrate-source';

const OPTIONS = project();
const HEAD = "import clsx from 'clsx';\nimport { cn } from './utils';\n";
const INPUTS = combinations({
  on: [true, false],
  className: [undefined, 'p-4 text-lg'],
  rest: [{}, { className: 'm-9' }],
  n: [2],
});

/** Migrates one element, and checks that it looks the same and that a second run changes nothing. */
function migrated(element: string, more: Partial<MigrateOptions> = {}): string {
  const options = { ...OPTIONS, ...more };
  const source = `${HEAD}export default ({ on, className, rest, n }) => [\n${element}\n];\n`;
  const { code } = migrateSource(source, 'case.tsx', options);
  const [before, after] = [renderer(source), renderer(code)];
  if (!more.todos) for (const props of INPUTS) expect(after(props)).toEqual(before(props));
  expect(migrateSource(code, 'case.tsx', options).code).toBe(code);
  const written = code.slice(code.indexOf('=> [\n') + 5, -'\n];\n'.length);
  return written
    .replace(/,\n *([)\]}])/g, '\n$1')
    .replace(/([([])\n *|\n *([)\]])/g, '$1$2')
    .replace(/\n */g, ' ');
}

function table(rows: [string, string][], options?: Partial<MigrateOptions>): void {
  test.each(rows)('%s', (element, expected) => expect(migrated(element, options)).toBe(expected));
}

describe('static strings', () => {
  table([
    ['<a className="p-4 hover:bg-primary" />', "<a sz={{ p: 4, hover: { bg: 'primary' } }} />"],
    ['<a className={"text-fine text-primary"} />', "<a sz={{ text: 'fine', color: 'primary' }} />"],
    ['<a className="group flex-shrink-0" />', '<a sz={{ group: true, shrink: 0 }} />'],
    ['<a className="js-hook" />', '<a className="js-hook" />'],
    ['<a class="p-1" />', '<a class={_sz({ p: 1 })} />'],
    [
      '<a className="p-1" className="m-1" />',
      '<a className={_sz({ p: 1 })} className={_sz({ m: 1 })} />',
    ],
  ]);
});

describe('two classes on one key all survive, in spellings that have types', () => {
  table([
    ['<a className="text-lg text-sky-700" />', "<a sz={{ text: 'lg', color: 'sky-700' }} />"],
    [
      '<a className="border-2 border-dashed border-black" />',
      "<a sz={{ border: 2, borderStyle: 'dashed', borderColor: 'black' }} />",
    ],
    ['<a className="p-8 p-2" />', '<a sz={{ p: 8, padding: 2 }} />'],
    ['<a className="p-8 p-2 p-3" />', '<a className={_sz({ p: 8, padding: 2 }, { p: 3 })} />'],
    ['<a className="flex-grow grow-0" />', "<a className={_sz('flex-grow', { grow: 0 })} />"],
  ]);
});

describe('slashes, variants and escapes compile back', () => {
  table([
    [
      '<a className="w-2/3 text-lg/7 bg-black/30 peer/tip" />',
      "<a sz={{ w: '2/3', text: 'lg/7', bg: { color: 'black', op: 30 }, peer: 'tip' }} />",
    ],
    [
      '<a className="md:p-1 hover:*:m-1 md:m-2 *:hover:m-3" />',
      "<a sz={{ md: { p: 1, m: 2 }, hover: { '*': { m: 1 } }, '*': { hover: { m: 3 } } }} />",
    ],
    [
      String.raw`<a className="before:content-['\2192']" />`,
      String.raw`<a sz={{ before: { content: "'\\2192'" } }} />`,
    ],
    ['<a className="[&amp;>b]:p-1" />', "<a sz={{ '[&>b]': { p: 1 } }} />"],
  ]);
});

describe('unknown classes stay, and neither cause nor suffer a removal', () => {
  table([
    ['<a className="js-hook p-2" />', '<a className="js-hook" sz={{ p: 2 }} />'],
    ["<a className='p-2 md:js-hook' />", "<a sz={{ p: 2 }} className='md:js-hook' />"],
    [
      '<a className="cursor-dot cursor-wait" />',
      "<a className={_sz('cursor-dot', { cursor: 'wait' })} />",
    ],
    [
      "<a className={on ? 'md:x p-1' : 'x m-1'} />",
      "<a className={on ? 'md:x ' + _sz({ p: 1 }) : _sz('x', { m: 1 })} />",
    ],
    [
      '<Box className="m-1 text-black text-blurb" />',
      `<Box sz={{ m: 1, color: 'black' }} className="text-blurb" />`,
    ],
  ]);
});

describe('conditions', () => {
  table([
    ["<a className={on ? 'p-1' : 'm-1'} />", '<a sz={on ? { p: 1 } : { m: 1 }} />'],
    ["<a className={on && 'p-1'} />", '<a sz={on && { p: 1 }} />'],
    [
      "<Box className={on ? 'p-1' : undefined} />",
      '<Box className={on ? _sz({ p: 1 }) : undefined} />',
    ],
    ["<a className={className ?? 'p-1'} />", '<a className={className ?? _sz({ p: 1 })} />'],
    ["<a className={n === 'flex' ? 'p-1' : ''} />", "<a sz={n === 'flex' ? { p: 1 } : ''} />"],
    ["<a className={{ 2: 'p-1' }[n]} />", '<a className={{ 2: _sz({ p: 1 }) }[n]} />'],
  ]);
});

describe('joining is not merging', () => {
  table([
    [
      "<a className={clsx('p-8', on && 'p-2')} />",
      '<a className={_sz({ p: 8 }, on && { p: 2 })} />',
    ],
    ["<a className={cn('p-8', on && 'p-2')} />", '<a sz={[{ p: 8 }, on && { p: 2 }]} />'],
    [
      "<a className={clsx('p-8 x', ['m-1'], { flex: on || n })} />",
      `<a className="x" sz={[{ p: 8 }, { m: 1 }, (on || n) && { display: 'flex' }]} />`,
    ],
    ["<a className={clsx('p-8', rest)} />", '<a className={clsx(_sz({ p: 8 }), rest)} />'],
    [
      "<a className={cn('leading-8', 'text-sm')} />",
      "<a className={cn(_sz({ leading: 8 }), _sz({ text: 'sm' }))} />",
    ],
    [
      "<a className={['p-1', on && 'm-1'].filter(Boolean).join(' ')} />",
      "<a className={[_sz({ p: 1 }), on && _sz({ m: 1 })].filter(Boolean).join(' ')} />",
    ],
  ]);

  test('a merging helper stays where there is no tailwind-merge to ask', () => {
    expect(migrated("<a className={cn('p-8')} />", { loadTwMerge: () => undefined })).toBe(
      '<a className={cn(_sz({ p: 8 }))} />',
    );
  });
});

describe('the caller still wins', () => {
  table([
    ["<a className={cn('p-1', className)} />", '<a className={cn(_sz({ p: 1 }), className)} />'],
    [
      "<a className={cn({ 'p-1': on }, className)} />",
      '<a className={cn(on && _sz({ p: 1 }), className)} />',
    ],
    ['<a className="p-1" {...rest} />', '<a sz={{ p: 1 }} {...rest} />'],
    ['<a {...rest} className="x p-1" />', '<a {...rest} className="x" sz={{ p: 1 }} />'],
    ['<Box className="p-1" />', '<Box sz={{ p: 1 }} />'],
  ]);
});

describe('replaceMerge', () => {
  table(
    [
      [
        "<a className={cn('p-1 x', className)} />",
        '<a className="x" sz={[{ p: 1 }, className]} />',
      ],
      ["<a className={cn(className, 'p-1')} />", '<a sz={[className, { p: 1 }]} />'],
      ["<a className={cn('p-1', rest)} />", '<a className={cn(_sz({ p: 1 }), rest)} />'],
    ],
    { replaceMerge: true },
  );
});

describe('templates and sums keep their fragments and spaces', () => {
  table([
    [
      '<a className={`gap-${n} flex`} />',
      "<a className={`gap-${n} ${_sz({ display: 'flex' })}`} />",
    ],
    [
      '<a className={`p-1 m-${on ? 1 : 2}`} />',
      '<a className={`${_sz({ p: 1 })} m-${on ? 1 : 2}`} />',
    ],
    [
      "<a className={`${on ? 'flex' : 'grid'}-x`} />",
      "<a className={`${on ? 'flex' : 'grid'}-x`} />",
    ],
    ["<a className={'flex ' + n} />", "<a className={_sz({ display: 'flex' }) + ' ' + n} />"],
    [
      "<a className={'flex ' + className} />",
      "<a className={_sz({ display: 'flex' }, className)} />",
    ],
    ["<a className={`p-1${on ? ' m-1' : ''}`} />", "<a sz={[{ p: 1 }, on ? { m: 1 } : '']} />"],
    ["<a className={`p-8 ${on && 'p-2'}`} />", '<a className={_sz({ p: 8 }, on && { p: 2 })} />'],
    ['<a className={`p-1\\n${n}`} />', '<a className={`p-1\\n${n}`} />'],
  ]);
});

describe('classes join the sz that is there', () => {
  table([
    ['<a className="x p-1" sz={{ m: -1 }} />', '<a className="x" sz={{ p: 1, m: -1 }} />'],
    ['<a sz={{ p: 2 }} className="p-1" />', '<a sz={[{ p: 2 }, { p: 1 }]} />'],
    ['<a className="p-1" sz={[on && { p: 2 }]} />', '<a sz={[{ p: 1 }, on && { p: 2 }]} />'],
    [
      '<a sz={{ m: 1 }} {...rest} className="p-1" />',
      '<a sz={{ m: 1 }} {...rest} className="p-1" />',
    ],
  ]);
});

describe('the todo map', () => {
  const todos = { btn: { p: 4 }, card: 'm-1 btn', old: 'sz:remove', js: 'sz:keep', new: null };
  table(
    [
      ['<a className="card old js new" />', '<a sz={{ m: 1, p: 4 }} className="js new" />'],
      ['<a className="btn" sz={{ m: 1 }} />', '<a sz={{ p: 4, m: 1 }} />'],
      ['<a id="a" className="old" />', '<a id="a" />'],
      ['<a className="constructor" />', '<a className="constructor" />'],
      [
        "<a className={cn('btn old', className)} />",
        '<a className={cn(_sz({ p: 4 }), className)} />',
      ],
    ],
    { todos },
  );
});
