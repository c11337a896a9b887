import { describe, expect, test } from 'vitest';
import { transformOxc, transformSourceCode } from '../index';

const OPTIONS = { themeModule: 'theme', dynamicModule: 'stylesheet' };
const IMPORT = "import { dynamic, purifySz } from 'csszyx/dynamic';\n";

describe.each([
  ['oxc', transformOxc],
  ['Babel', transformSourceCode],
])('%s', (_, compile) => {
  test.each([
    '({ data }) => <p sz={dynamic(data)} />',
    '({ data }) => <p sz={dynamic(purifySz(data))} />',
    '({ data }) => <p sz={[{ p: 1 }, dynamic(data)]} />',
    '({ data }) => <p className={dynamic({ text: data.text, [data.key]: 1 })} />',
    '({ data }: { data: SzObject }) => { const look = dynamic(data); return <p sz={look} />; }',
    '() => { const base = { p: 1 }; dynamic(base); return <p sz={base} />; }',
  ])('finds nothing wrong in %s', (component) => {
    const { diagnostics, code } = compile(`${IMPORT}export default ${component};`, 'a.tsx');
    expect(diagnostics).toEqual([]);
    expect(code).not.toContain('__szLower');
  });

  test("still doubts another package's `dynamic`, and purified data alone", () => {
    for (const source of [
      "import { dynamic } from 'other';\n<p sz={dynamic(data)} />;",
      `${IMPORT}<p sz={purifySz(data)} />;`,
    ]) {
      expect(compile(source, 'a.tsx').diagnostics).toMatchObject([{ code: 'unresolved-value' }]);
    }
  });

  test.each([
    [IMPORT, true],
    ["import * as all from '@csszyx/dynamic';", true],
    ["import 'csszyx/dynamic';", true],
    ["export { dynamic as look } from 'csszyx/dynamic';", true],
    ["const { dynamic } = require('csszyx/dynamic');", true],
    ["const { dynamic } = await import('csszyx/dynamic');", true],
    ["import { purifySz, type Dropped } from 'csszyx/dynamic';", false],
    ["import type { dynamic } from 'csszyx/dynamic';", false],
    ["// import { dynamic } from 'csszyx/dynamic';", false],
  ])('%s brings the stylesheet: %s', (source, brings) => {
    expect(/['"]stylesheet['"]/.test(compile(source, 'a.ts', OPTIONS).code)).toBe(brings);
  });
});
