import { describe, expect, test } from 'vitest';
import { transformOxc, transformSourceCode } from '../index';

const mangleMap = { 'p-1': 'z', 'p-2': 'y' };
const P = '<p sz={{ p: 1 }} />';

describe.each([transformOxc, transformSourceCode])('%o', (transform) => {
  const compile = (source: string) => transform(source, 'a.tsx', { mangleMap });

  test.for([
    `const A = () => ${P};`,
    `function A() { if (a) return (${P}); }`,
    `const A = memo(() => <>{a && ${P}}</>);`,
    `<Card><div>{a ? ${P} : null}</div></Card>`,
    `<ul>{items.map(() => <Fragment>${P}</Fragment>)}</ul>`,
    '() => <p {...rest} sz="p-1" />',
    'const look = { p: 1 }; () => <p sz={[{ p: 3 }, look]} />',
  ])('renames in %s', (source) => {
    const { code, reach, classes } = compile(source);
    expect(code).toContain('className="z"');
    expect(reach).toMatchObject({ renameable: ['p-1'], shared: [], exposed: new Set() });
    expect(classes).toContain('p-1');
  });

  test.for([
    '() => <Card sz={{ p: 1 }} />',
    '() => <motion.p sz={{ p: 1 }} />',
    '() => <my-card sz={{ p: 1 }} />',
    '({ className }) => <p sz={[{ p: 1 }, className]} />',
    '({ c }) => <p sz={{ p: 1 }} className={c} />',
    `() => <Slot>${P}</Slot>`,
    `() => <Slot>{items.map(() => ${P})}</Slot>`,
    `() => <Trigger render={${P}} />`,
    `() => <Trigger render={() => ${P}} />`,
    `cloneElement(${P})`,
    `const icon = ${P};`,
  ])('keeps the name where other code reads it, in %s', (source) => {
    const { code, reach } = compile(source);
    expect(code).toContain('"p-1"');
    expect(reach).toMatchObject({ renameable: [], shared: ['p-1'], exposed: new Set() });
  });

  test.for([
    '_sz({ p: 1 })',
    '() => <p className={_szMerge({ p: 1 }, c)} />',
    'szv({ base: { p: 1 } })',
    'export const look: SzObject = { p: 1 };',
  ])('reports what any code may get hold of, in %s', (source) => {
    const { code, reach } = compile(`import { _sz, _szMerge, szv } from 'csszyx'; ${source}`);
    expect(code).not.toContain('"z"');
    expect(reach).toMatchObject({ renameable: [], exposed: new Set(['p-1']) });
  });

  test('renames each branch once, and beside a runtime value', () => {
    const { code, reach } = compile('({ w }) => <p sz={a ? { p: 1 } : { p: 2, w }} />');
    expect(code).toMatch(/"z".*"y/s);
    expect(reach?.renameable).toEqual(['p-1', 'p-2', 'w-(--sz-w)']);
  });

  test('leaves a className and a class that is named like a member of Object', () => {
    const { code } = compile('() => <p className="p-1" sz="constructor" />');
    expect(code).toContain('className="p-1 constructor"');
  });

  test("tells its own text from the user's", () => {
    const source = `() => <p id="a" sz={is('hidden') && { display: 'flex' }} />`;
    const own = compile(source).reach?.ownText.map(({ start, end }) => source.slice(start, end));
    expect(own).toEqual(['sz={', ` && { display: 'flex' }}`]);
  });
});
