import { _sz, _szMerge } from '@csszyx/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transformOxc, transformSourceCode } from '../src';
import { runModule } from './run-module';

const NAMES = ['tone', 'size', 'data-open'];
const OPTIONS = ['a', 'b', 'true', 'false', '0', '1', '01', 'undefined'];
const IMPORT = `import { szv } from 'csszyx';`;

const style = fc.constantFrom(
  ...[{ p: 1 }, { p: 2 }, { px: 3, m: 1 }, { text: 'white' }, { text: 'sm' }],
  ...[{ hover: { p: 1 } }, 'm-2 flex', null, false],
);
const name = fc.constantFrom(...NAMES);
const plainChoice = fc.constantFrom(...OPTIONS, true, false, 0, 1, 2, 'other', null, undefined);
const choice = fc.oneof(
  { weight: 5, arbitrary: plainChoice },
  fc.record({ base: plainChoice, md: plainChoice }, { requiredKeys: [] }),
);

function configOf(layer, more = {}) {
  const condition = fc.constantFrom('a', true, 0, ['a', 'b']);
  const compound = fc.tuple(fc.dictionary(name, condition), layer);
  return fc.record(
    {
      variants: fc.dictionary(name, fc.dictionary(fc.constantFrom(...OPTIONS), layer)),
      compoundVariants: fc.array(
        compound.map(([conditions, sz]) => ({ ...conditions, sz })),
        { maxLength: 2 },
      ),
      defaultVariants: fc.dictionary(name, fc.constantFrom('a', true, 1, null)),
      base: style,
      ...more,
    },
    { requiredKeys: Object.keys(more) },
  );
}

const bySlot = fc.dictionary(fc.constantFrom('root', 'icon'), style);
const config = fc.oneof(configOf(style), configOf(bySlot, { slots: bySlot }));
const selections = fc.array(fc.option(fc.dictionary(name, choice)), { minLength: 12 });

/** With the order of keys, and the classes of the object or of each slot. */
const described = (result) => JSON.stringify([result, _sz(result), _sz(Object.values(result))]);

test('a compiled definition selects what the runtime would, under both parsers', () => {
  fc.assert(
    fc.property(config, config, selections, (own, more, picks) => {
      const source = `${IMPORT}
        export const first = szv(${JSON.stringify(own)});
        export const heir = szv({ extend: first, ...${JSON.stringify(more)} });`;
      const { code, diagnostics } = transformOxc(source, 'a.ts');
      expect(diagnostics).toEqual([]);
      expect(code).not.toMatch(/\bszv\(/);
      const plain = runModule(source);
      const compiled = [code, transformSourceCode(source, 'a.ts').code].map((each) =>
        runModule(each),
      );
      // Twice, so that the table answers too.
      for (const pick of [...picks, ...picks]) {
        for (const key of ['first', 'heir']) {
          const wanted = described(plain[key](pick));
          expect(compiled.map((module) => described(module[key](pick)))).toEqual([wanted, wanted]);
        }
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a definition with too many selections for a table still selects', () => {
  const options = { a: { p: 1 }, b: { p: 2 }, c: { p: 3 } };
  const variants = Object.fromEntries([...'abcdefghijkl'].map((key) => [key, options]));
  const source = `${IMPORT} export default szv(${JSON.stringify({ variants })});`;
  const { code } = transformOxc(source, 'a.ts');
  expect(code).not.toContain('===');
  const select = runModule(code).default;
  expect([select({ a: 'a', l: 'c' }), select({ a: 'b' })]).toEqual([{ p: 3 }, { p: 2 }]);
});

test('a definition that was not compiled can extend one that was', () => {
  const base = `${IMPORT} export default szv({ base: { m: 1 }, variants: { big: { true: { p: 4 } } } });`;
  const heir = runModule(
    `${IMPORT} import base from './base'; export default szv({ extend: base, base: { p: 1 } });`,
    () => transformOxc(base, 'base.ts').code,
  ).default;
  expect(_szMerge(heir({ big: true }))).toBe('m-1 p-4');
});
