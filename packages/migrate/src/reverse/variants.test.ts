import { expect, test } from 'vitest';
import { project } from '../../test/scripts/project';
import { combinations, renderer } from '../../test/scripts/render';
import { reverseSource } from './reverse-source';

const CVA = 'class-variance-authority';
const TV = 'tailwind-variants';
const SZV = "import { szv } from 'csszyx';\n";

const PROPS = combinations({
  size: [undefined, null, 'sm', 'lg'],
  wide: [undefined, true, false],
  className: [undefined, 'p-9'],
});

function reverse(source: string, library: string, modules: Record<string, string> = {}) {
  return reverseSource(source, './a.tsx', {
    ...project({ './a': source, ...modules }),
    findMentions: () =>
      Object.entries(modules).map(([name, text]) => ({ filename: `${name}.tsx`, source: text })),
    hasPackage: (name) => name === library,
  });
}

/** Runs both with the real libraries. */
function expectSameClasses(source: string, library: string): string {
  const { code, skipped } = reverse(source, library);
  expect(skipped).toEqual([]);
  expect(code).not.toMatch(/sz/i);
  const [before, after] = [renderer(source), renderer(code)];
  for (const props of PROPS) expect(after(props), code).toEqual(before(props));
  return code;
}

test('becomes cva in its own layout, with its types', () => {
  const source = `import { szv, type VariantProps } from 'csszyx';

const button = szv({
  base: { rounded: 'md' },
  variants: {
    // How tall.
    size: { sm: { h: 8 }, lg: { h: 12 } },
    wide: { true: { w: 'full' }, false: { w: 'fit' } },
  },
  compoundVariants: [{ size: ['lg'], wide: false, sz: { m: 1 } }],
});

export default ({ className, ...rest }: VariantProps<typeof button>) => [
  <a sz={[button(rest), className]} />,
];`;
  expect(expectSameClasses(source, CVA)).toBe(`import { cva, type VariantProps } from '${CVA}';
import { cn } from './utils';

const button = cva('rounded-md', {
  variants: {
    // How tall.
    size: { sm: 'h-8', lg: 'h-12' },
    wide: { true: 'w-full', false: 'w-fit' },
  },
  compoundVariants: [{ size: ['lg'], wide: false, class: 'm-1' }],
  defaultVariants: { wide: false },
});

export default ({ className, ...rest }: VariantProps<typeof button>) => [
  <a className={cn(button(rest), className)} />,
];`);
});

test.each([CVA, TV])('layers that conflict are still merged, with %s', (library) => {
  expectSameClasses(
    `${SZV}const look = szv({ variants: { size: { sm: { p: 1 }, lg: { p: 3 } } }, base: { p: 2 } });
export default ({ size, className }) => [<a sz={look({ size })} />, <a sz={[look({ size }), className]} />];`,
    library,
  );
});

test('slots become those of tv', () => {
  expectSameClasses(
    `${SZV}const card = szv({
  slots: { root: { p: 4 }, title: { m: 1 } },
  variants: { wide: { true: { root: { p: 2 } } } },
  compoundSlots: [{ slots: ['root', 'title'], wide: true, sz: { truncate: true } }],
});
export default ({ wide, className }) => {
  const { root } = card({ wide });
  return [<a sz={[root, className]} />, <a sz={card({ wide }).title} />];
};`,
    TV,
  );
});

test('_sz inside cva becomes strings', () => {
  const file = (imports: string, base: string): string =>
    `${imports}import { cva } from '${CVA}';\nexport const a = cva(${base});`;
  expect(reverse(file("import { _sz } from 'csszyx';\n", '_sz({ p: 1 })'), CVA).code).toBe(
    file('', "'p-1'"),
  );
});

test('a use in another file comes out the same, whichever file is first', () => {
  const definition = `${SZV}export const look = szv({ base: { p: 1 } });`;
  const use = (attribute: string): string =>
    `import { look } from './look';\n<a ${attribute}={look()} />;`;
  for (const other of [definition, reverse(definition, CVA).code]) {
    expect(reverse(use('sz'), CVA, { './look': other }).code).toBe(use('className'));
  }
});

const SHARED = `${SZV}export const look = szv({ variants: { b: { c: 'p-1' } } });`;
const LOOK = "import { look } from './a';";

test.each([
  `${LOOK} <a sz={{ ...look(), m: 1 }} />`,
  `${LOOK} <Card style={look()} />`,
  `${LOOK} <a sz={look({ b: { md: 'c' } })} />`,
  `${LOOK} (props) => <a sz={look(props)} />`,
  `${SZV}${LOOK} szv({ extend: look })`,
  `${LOOK} export default look`,
  `${LOOK} const = 1`,
  "import { look as other } from '~alias/a'; other().p",
  "export { look as other } from './a'",
  "import * as all from './a'; all.look().p",
  "const { look } = await import('./a'); look().p",
  "require('./a').look().p",
])('an exported szv stays if another file has %s', (user) => {
  expect(reverse(SHARED, CVA, { './user': user })).toMatchObject({
    code: SHARED,
    skipped: [{ reason: 'variants-shared' }],
  });
});

test.each([
  `${LOOK} <a sz={[look({ b: 'c' }), className]} />; type P = VariantProps<typeof look>`,
  "export { look } from './a'",
  "import { look } from './another'; look().p",
  "import styles from './a.module.css'; styles.look",
])('an exported szv goes if another file has %s', (user) => {
  const modules = { './user': user, './another': 'export function look() {}' };
  expect(reverse(SHARED, CVA, modules).code).toContain('look = cva(');
});

test('an exported szv stays if its users cannot be found', () => {
  expect(reverseSource(SHARED, 'a.tsx', { ...project(), hasPackage: () => true }).code).toBe(
    SHARED,
  );
  const renamed = `${SZV}const look = szv({ base: { p: 1 } }); export default look;`;
  expect(reverse(renamed, CVA).code).toBe(renamed);
});

test.each([
  ['const a = szv({ base: { p: 1 } });', 'none', 'variants-library'],
  ["const a = szv({ variants: { b: { c: 'p-1' } }, responsive: ['md'] });", CVA, 'variants-differ'],
  [
    "const a = szv({ variants: { b: { c: 'p-1' } } }); f(a({ b: { md: 'c' } }));",
    TV,
    'variants-differ',
  ],
  ['const a = szv({ base: { p: 1 } }); f({ ...a() });', CVA, 'variants-differ'],
  ["export const a = szv({ base: 'p-1', variants: { b: { c: 'p-2' } } });", CVA, 'variants-differ'],
  ['const a = szv({ base: { px: 1, p: 2 } });', TV, 'variants-differ'],
])('%s stays with %s: %s', (source, library, reason) => {
  expect(reverse(SZV + source, library)).toMatchObject({
    code: SZV + source,
    skipped: [{ reason }],
  });
});
