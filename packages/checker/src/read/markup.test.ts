import { expect, test } from 'vitest';
import { readFile } from './read-file';
import { classesIn, fragmentsIn, pairsIn, respelled } from '../../test/reading';

const vue = (markup: string, script = ''): string =>
  `<script setup>${script}</script><template>${markup}</template>`;

test.each([
  ['html', '<p CLASS="a b" id=no><i class=c><!-- <b class="no"> -->', 'a b c'],
  ['html', '<p class="a {{ no }} no-{{ i }} b" :class="{ no: on }">', 'a b'],
  ['html', '<p class="a{% if x == "no" %} b{% else %} c{% endif %}">', 'a b c'],
  ['html', '<p class="no-{% if x %}no{% endif %} a <?= $no ?>">', 'a'],
  ['html', '<p class="a {% set no = 1 %} b">', 'a b'],
  ['html', '<p class="{if $no}no{/if}"><i class="a-[\'{b}\']">', "a-['{b}']"],
  ['html', '<script>el.classList.add("a"); x = `<p class="${no}">`</script>', 'a'],
  ['html', '<script>el.classList.add({{ no }}, "no")</script><style>p { @apply a }</style>', 'a'],
  ['cshtml', '<p class="a @Model.No">', 'a'],
  [
    'vue',
    vue('<p class="a" :class="[{ b: on }, x === \'no\' ? \'c\' : s]" />', 'const s = "d"'),
    'a b c d',
  ],
  ['vue', vue('<p v-bind:class="&quot;a&quot;" :id="cn(\'b\')" />'), 'a b'],
  ['vue', vue('<p v-for="s in list" :class="s" />', 'const s = "no"'), ''],
  ['vue', vue('<p v-for="s in [\'a\']" :class="s" />'), 'a'],
  ['vue', vue('<p :class="t" />', 'const s = ref("a"), t = computed(() => [s.value, "b"])'), 'a b'],
  ['vue', `${vue('', 'x = "<style>@apply no"')}<style lang="scss">p { @apply a; }</style>`, 'a'],
  ['svelte', "<p class=\"a {on ? 'b' : ''} no-{i}\" class:c={on} class:d />", 'a b c d'],
  ['svelte', '<script>export let s = "a"; $: t = "b"</script><p class={[s, t, { c }]} />', 'a b c'],
  ['astro', '---\nconst s = "c"\n---\n<p class="a" class:list={[{ b: on }, s]} />', 'a b c'],
  ['astro', '{list.map((x) => <p class={`a ${x}`} />)}<i class=`b ${no}` />', 'a b'],
  ['astro', '<script>el.classList.add("a")</script>', 'a'],
  ['ts', 'html`<p class="a ${on ? "b" : ""} no-${i}"><i class=${classMap({ c: on })}>`', 'a b c'],
  ['js', 'html`<p class="a" sz=${["b", { p: 4 }]}></p>`; sql`<p class="no">`', 'a b'],
  [
    'css',
    'p { @apply a /* no */ b-[";"] !important; /* @apply no; */ content: "@apply no" }',
    'a b-[";"]',
  ],
  ['css', 'p{@apply a\r\n  b}i{@apply --no}', 'a b'],
  ['scss', "// don't @apply no\np { @apply a no-#{$x} $no #{!important}; }", 'a'],
  ['sass', 'p\n  @apply a\n  color: red', 'a'],
])('reads %s: %s', (extension, source, classes) => {
  expect(classesIn(source, `a.${extension}`)).toBe(classes);
});

test.each([
  ['html', '<p class="a {% if x %}b{% else %}c{% endif %}">', 'a+b a+c'],
  ['html', '<p {% if x %}class="a"{% else %}class="a"{% endif %}>', ''],
  ['vue', vue('<p class="a" :class="{ b: on, c: !on }" />'), 'a+b a+c'],
  ['svelte', '<p class:a={on} class:b={!on} class:c={on} />', 'a+c'],
])('knows what applies together in %s: %s', (extension, source, pairs) => {
  expect(pairsIn(source, `a.${extension}`)).toBe(pairs);
});

test('gives fragments as they are written', () => {
  expect(fragmentsIn('<p class="a bg-{tone}-500" />', 'a.svelte')).toEqual(['bg-{tone}-500']);
  expect(fragmentsIn('<p class="row-{{ i }} a">', 'a.html')).toEqual(['row-{{ i }}']);
});

test.each([
  ['html', '<p class=a>', '[&>*]:b', undefined],
  ['html', '<p class="a">', '@md:b', '<p class="@md:b">'],
  ['cshtml', '<p class="a">', '@md:b', undefined],
  ['svelte', '<p class:a class:b />', 'b', undefined],
  ['svelte', '<p class:a />', 'p-4', '<p class:p-4={a} />'],
  ['svelte', '<p class:a={on} />', 'w-1/2', undefined],
  ['vue', vue("<p :class='{ a: on }' />"), 'p-4', vue(`<p :class='{ "p-4": on }' />`)],
])('spells a replacement in %s: %s', (extension, source, name, expected) => {
  expect(respelled(source, name, `a.${extension}`)).toBe(expected);
});

test.each([
  ['vue', '<style>.a:hover > .b\\:c, [x=".no"] { margin: .5rem; x: y.no }</style>', 'a b:c'],
  ['scss', '@layer x.no { .a { &-b { color: red } } }', 'a a-b'],
  ['sass', '.a\n  margin: .5rem\n  .b\n    top: 0', 'a b'],
  ['tsx', '<p className="x"><style jsx>{`.a { color: red }`}</style></p>', 'a'],
])("knows the file's own classes in %s", (extension, source, classes) => {
  const { ownClasses } = readFile({ filename: `a.${extension}`, source });
  expect([...ownClasses].join(' ')).toBe(classes);
});

test.each([
  ['vue', vue('<p :class="[a" />')],
  ['vue', vue('<p class="a" />', 'const = 1')],
  ['svelte', '<p class="a {b">'],
  ['html', '<script>el.classList.add("a"</script>'],
  ['html', '<p class="a"><i class="b'],
])('reports %s that does not parse: %s', (extension, source) => {
  const { diagnostics } = readFile({ filename: `a.${extension}`, source });
  expect(diagnostics.map(({ code }) => code)).toEqual(['syntax-error']);
});
