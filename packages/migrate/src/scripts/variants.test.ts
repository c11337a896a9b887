import { expect, test } from 'vitest';
import { project } from '../../test/scripts/project';
import { combinations, renderer } from '../../test/scripts/render';
import { migrateSource } from './migrate-source';

const OPTIONS = project();
const INPUTS = combinations({
  size: [undefined, null, 'sm', 'lg'],
  on: [undefined, null, true, false],
  className: [undefined, 'p-9'],
});

/** Migrates a definition and its uses, and checks each selection against the real library. */
function migrated(definition: string, uses: string): string {
  const source = `import { cva } from 'class-variance-authority';
import { tv } from 'tailwind-variants';
import { cn } from './utils';
${definition};
export default ({ size, on, className }) => [${uses}];`;
  const { code, classes } = migrateSource(source, 'case.tsx', OPTIONS);
  const [before, after] = [renderer(source), renderer(code)];
  for (const props of INPUTS) expect(after(props)).toEqual(before(props));
  expect(classes.converted).toBe(classes.found);
  expect(migrateSource(code, 'case.tsx', OPTIONS).code).toBe(code);
  return code.replace(/\s+/g, ' ');
}

const CONFIG = `variants: { size: { sm: 'h-8', lg: ['h-12', 'p-4'] }, on: { true: 'w-2' } },
  compoundVariants: [{ size: ['lg'], on: true, class: 'm-1' }],
  defaultVariants: { size: 'sm' }`;
const USE = '<a className={look({ size, on })} />';
const MERGED_USE = '<a className={cn(look({ size, on }), className)} />';

test('a cva whose uses are all in sight becomes szv', () => {
  const code = migrated(`const look = cva('flex', { ${CONFIG} })`, `${USE}, ${MERGED_USE}`);
  expect(code).toContain("import { _sz, szv } from 'csszyx'; import { tv }");
  expect(code).toContain("szv({ base: { display: 'flex' }, variants: { size: { sm: { h: 8 },");
  expect(code).toContain("[{ size: ['lg'], on: true, sz: { m: 1 } }]");
  expect(code).toContain('<a sz={look({ size, on })} />');
  expect(code).toContain('cn(_sz(look({ size, on })), className)');
});

test('cva joins, so one with a conflict becomes szv only where its result is merged', () => {
  const definition = `const look = cva('p-8', { ${CONFIG} })`;
  expect(migrated(definition, USE)).toContain('cva(_sz({ p: 8 }), {');
  expect(migrated(definition, MERGED_USE)).toContain('szv({ base: { p: 8 },');
});

test('tv merges, as szv does', () => {
  expect(migrated(`const look = tv({ base: 'p-8', ${CONFIG} })`, USE)).toContain(
    'szv({ base: { p: 8 },',
  );
});

test.each([
  ['is exported', `export const look = cva('flex', { ${CONFIG} })`, USE],
  ['is exported later', `const look = cva('flex', { ${CONFIG} }); export { look }`, USE],
  [
    'gives a type',
    `const look = cva('flex', { ${CONFIG} }); type P = VariantProps<typeof look>`,
    USE,
  ],
  [
    'is passed classes',
    `const look = cva('flex', { ${CONFIG} })`,
    '<a className={look({ size, className })} />',
  ],
  ['holds a comment', `const look = cva('flex', { /* a */ ${CONFIG} })`, USE],
  [
    'tells false from nothing',
    "const look = cva('flex', { variants: { on: { false: 'p-1' } } })",
    '<a className={look({ on })} />',
  ],
])('a cva that %s stays, with its strings converted', (_, definition, uses) => {
  expect(migrated(definition, uses)).toContain("cva(_sz({ display: 'flex' }), {");
});

test('a tv that may give nothing stays, since that is undefined to a component', () => {
  const definition = "const look = tv({ variants: { size: { sm: 'p-1' } } })";
  expect(migrated(definition, '<a className={look({ size })} />')).toContain('look = tv(');
});

test('a tv with slots stays, with its strings converted', () => {
  const code = migrated(
    "const look = tv({ slots: { root: 'p-1' }, variants: { on: { true: { root: 'p-2' } } } })",
    "<a className={look({ on }).root({ class: 'm-1' })} />",
  );
  expect(code).toContain('slots: { root: _sz({ p: 1 }) }');
  expect(code).toContain('.root({ class: _sz({ m: 1 }) })');
});
