import { describe, expect, test } from 'vitest';
import { prefixed } from '../../test/reverse/prefixed';
import { system } from '../../test/scripts/project';
import type { MigrateOptions } from '../api';
import { reverseTemplate } from '../reverse/reverse-template';
import { migrateTemplate } from './migrate-template';

/** Every test also checks that a second run changes nothing. */
function migrate(source: string, host: string, more: Partial<MigrateOptions> = {}) {
  const options = { system, ...more };
  const result = migrateTemplate(source, `a.${host}`, options);
  expect(migrateTemplate(result.code, `a.${host}`, options).code).toBe(result.code);
  return { ...result, reasons: result.skipped.map(({ reason }) => reason) };
}

describe.each(['vue', 'svelte', 'astro'])('%s', (host) => {
  /** The markup is written as in Svelte. */
  const file = (markup: string): string =>
    host === 'vue'
      ? `<template>${markup.replace(/sz=\{(\{[^]*?\})\}(?!\})/g, ':sz="$1"').replace(/\{\.\.\.(\w+)\}/g, 'v-bind="$1"')}</template>`
      : markup;

  test.each([
    ['<p class="p-4 hover:bg-black" />', "<p sz={{ p: 4, hover: { bg: 'black' } }} />"],
    [
      "<p id=a class='js-hook  p-2 b' hidden />",
      "<p id=a class='js-hook  b' sz={{ p: 2 }} hidden />",
    ],
    ['<br class=p-2 hidden>', '<br sz={{ p: 2 }} hidden>'],
    [
      '<p class="p-1" {...a} /><p {...a} class="p-1" />',
      '<p sz={{ p: 1 }} {...a} /><p {...a} sz={{ p: 1 }} />',
    ],
    ['<Card><p class="p-1" /></Card>', '<Card><p sz={{ p: 1 }} /></Card>'],
    ['😀<p\r\n\tclass="a p-1"\r\n/>', '😀<p\r\n\tclass="a"\r\n\tsz={{ p: 1 }}\r\n/>'],
  ])('converts %s, and back', (before, after) => {
    const { code, skipped } = migrate(file(before), host);
    expect({ code, skipped }).toEqual({ code: file(after), skipped: [] });
    const back = reverseTemplate(code, `a.${host}`, { system });
    expect(back.code).not.toContain('sz=');
    expect(migrate(back.code, host).classes).toEqual(migrate(file(before), host).classes);
  });

  test.each([
    ['<Card class="p-1" />', 'template-component'],
    ['<my-card class="p-1" />', 'template-component'],
    ['<p class="p-8 p-2 p-1" />', 'no-spelling'],
    ['<p class="flex-grow" />', 'no-spelling'],
    ['<p class="p-1" sz={{ p: 2 }} />', 'no-spelling'],
    ['<p class="p-1" sz={{ m: on ? 1 : 2 }} />', 'beside-sz'],
    ['<p class="p-1" sz={{ m: 1 /* why */ }} />', 'beside-sz'],
  ])('leaves %s', (markup, reason) => {
    expect(migrate(file(markup), host)).toMatchObject({ code: file(markup), reasons: [reason] });
  });

  test('keeps every class of a conflict, which the stylesheet decides', () => {
    expect(migrate(file('<p class="p-8 p-2" />'), host).code).toBe(
      file('<p sz={{ p: 8, padding: 2 }} />'),
    );
    expect(migrate(file('<p class="p-8 m-1 p-2 p-1" />'), host).code).toBe(
      file('<p class="p-8 p-2 p-1" sz={{ m: 1 }} />'),
    );
  });

  test('leaves the classes that a style selects, and text that only looks like markup', () => {
    const rest = `<!-- <p class="p-1"> --><script>const a = '<p class="p-1">'</script>
      <style>.flex > b, .md\\:p-2, .card { color: red }</style>`;
    expect(migrate(file('<p class="card flex md:p-2 m-1" />') + rest, host)).toMatchObject({
      code: file('<p class="card flex md:p-2" sz={{ m: 1 }} />') + rest,
      reasons: ['template-style-class'],
      unknownClasses: [],
    });
  });

  test('joins the classes of a later decision to the sz', () => {
    const first = migrate(file('<p class="pill gone p-1" />'), host);
    expect(first.unknownClasses.map(({ name }) => name)).toEqual(['pill', 'gone']);
    const todos = { pill: 'rounded-full', gone: 'sz:remove' };
    expect(migrate(first.code, host, { todos }).code).toBe(
      file("<p sz={{ p: 1, rounded: 'full' }} />"),
    );
  });

  test('knows the prefix of a theme', () => {
    expect(migrate(file('<p class="tw:p-1" />'), host, { system: prefixed }).code).toBe(
      file('<p sz={{ p: 1 }} />'),
    );
  });

  test('gives a file whose script does not parse back whole, with the place', () => {
    const script = host === 'astro' ? '---\nlet = = 1\n---\n' : '<script>\nlet = = 1\n</script>\n';
    const source = script + file('<p class="p-1" />');
    expect(migrate(source, host)).toMatchObject({ code: source, failure: { line: 2 } });
  });

  test('goes back to classes as Tailwind can read them', () => {
    const source = file(`<p class="[&_b]:p-1" /><p class='[&[a="b"]]:p-1' />`);
    const { code, attributes } = migrate(source, host);
    expect(attributes.converted).toBe(2);
    expect(reverseTemplate(code, `a.${host}`, { system }).code).toBe(source);
  });

  test('goes back from a condition, and leaves what needs the runtime', () => {
    const source = file('<p sz={{ p: on ? 1 : 2 }} /><p sz={{ w: width }} />');
    const { code, skipped } = reverseTemplate(source, `a.${host}`, { system });
    expect(code).toMatch(/<p :?class=.*p-1.*p-2.* \/><p :?sz=.\{ w: width \}. \/>/);
    expect(skipped.map(({ reason }) => reason)).toEqual(['needs-runtime']);
  });
});

test.each([
  ['vue', `<template><p class="p-8" :class="{ 'p-2': on }" /></template>`],
  ['svelte', '<p class="p-8 {more} m-{size}" />'],
  ['astro', `<p class="p-8" class:list={[on && 'p-2']} />`],
])('%s: leaves classes that are joined to those of code', (host, source) => {
  expect(migrate(source, host)).toMatchObject({
    code: source,
    classes: { found: 1, converted: 0 },
    reasons: ['template-class-binding'],
  });
});

test('Svelte: converts beside a directive, except its class', () => {
  expect(migrate('<p class="flex p-8" class:flex={a} class:p-2={b} />', 'svelte').code).toBe(
    '<p class="flex" sz={{ p: 8 }} class:flex={a} class:p-2={b} />',
  );
});

test('Vue: writes quotes and ampersands with no character reference', () => {
  const source = `<template><p class="before:content-['a']" /><p class='[&a[b="c"]]:p-1' /></template>`;
  expect(migrate(source, 'vue').code).toBe(
    String.raw`<template><p :sz="{ before: { content: '\'a\'' } }" /><p :sz="{ '[\x26a[b=\x22c\x22]]': { p: 1 } }" /></template>`,
  );
});

test('Vue: leaves what is under v-pre', () => {
  const source = '<template><p v-pre class="p-1"><b class="p-1" /></p></template>';
  expect(migrate(source, 'vue').code).toBe(source);
});

test('Astro: converts the markup inside an expression', () => {
  expect(migrate('{list.map((a) => <li class="p-1">{a}</li>)}', 'astro').code).toBe(
    '{list.map((a) => <li sz={{ p: 1 }}>{a}</li>)}',
  );
});

test('Astro: a class with a backslash, which Astro drops from quoted text, goes neither way', () => {
  const name = String.raw`[.a\_b]:p-1`;
  expect(migrate(`<p class="${name} m-1" />`, 'astro').code).toBe(
    `<p class="${name}" sz={{ m: 1 }} />`,
  );
  const source = `<p sz={${JSON.stringify(name)}} />`;
  expect(reverseTemplate(source, 'a.astro', { system }).code).toBe(source);
});

test('wraps a long attribute that has its own line', () => {
  const classes = 'bg-blue-500 rounded-lg shadow-md tracking-tight hover:bg-blue-600';
  expect(migrate(`<p\n  class="${classes}"\n/>`, 'svelte').code).toBe(`<p
  sz={{
    bg: 'blue-500',
    rounded: 'lg',
    shadow: 'md',
    tracking: 'tight',
    hover: { bg: 'blue-600' },
  }}
/>`);
});
