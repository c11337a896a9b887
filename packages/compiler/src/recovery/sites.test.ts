import { describe, expect, test } from 'vitest';
import { ManifestBuilder, parseManifest, transformOxc, transformSourceCode } from '..';
import { runModule } from '../../test/run-module';

const builder = new ManifestBuilder('c0ffee');
builder.addToken('t', { mode: 'csr', component: 'A', filePath: '</script>/"a".tsx' });
const build = { checksum: 'c0ffee', manifest: builder.build() };

describe.each([
  ['oxc', transformOxc],
  ['Babel', transformSourceCode],
])('%s', (_, compile) => {
  const tokensOf = (source: string) => compile(source, 'src/a.tsx').recoveryTokens;

  test('keeps a token when the code around it changes', () => {
    const before = tokensOf('function Cart() { return <p szRecover="csr" />; }');
    const after = tokensOf('\r\nconst Cart = memo(() => <p id="a" sz="p-1" szRecover="csr" />);');
    expect([...before.values()]).toEqual([{ mode: 'csr', component: 'Cart', path: 'src/a.tsx' }]);
    expect(after).toEqual(before);
  });

  test('gives a token to an element with a runtime value', () => {
    const source = 'export default (w: number) => <p style={{}} szRecover="csr" sz={{ w }} />;';
    const { code, recoveryTokens } = compile(source);
    const props = runModule(code).default(4);
    expect(Object.keys(props).sort()).toEqual(['className', 'data-sz-recovery-token', 'style']);
    expect([...recoveryTokens.keys()]).toEqual([props['data-sz-recovery-token']]);
  });

  test.for(['="ssr"', '', '={true}', '={mode}', '={on ? "csr" : "dev-only"}'])(
    'reports szRecover%s',
    (value) => {
      const result = compile(`(mode, on) =>\n<p szRecover${value} />`);
      expect(result.diagnostics).toMatchObject([{ code: 'invalid-recovery-mode', line: 2 }]);
      expect(result.recoveryTokens.size).toBe(0);
      expect(result.code).not.toContain('szRecover');
    },
  );

  test('stamps <html>, and puts the manifest first in its head or else its body', () => {
    const render = (jsx: string) =>
      runModule(compile(`export default ${jsx};`, 'a.tsx', { build }).code).default;
    const page = render('<html sz="p-1"><head><i /></head><body sz="p-2">a</body></html>');
    const [script] = page.children[0].children;
    expect(page).toEqual({
      'data-sz-checksum': 'c0ffee',
      className: 'p-1',
      children: [{ children: [script, {}] }, { className: 'p-2', children: ['a'] }],
    });
    expect(script).toMatchObject({ id: '__SZ_RECOVERY_MANIFEST__', type: 'application/json' });
    expect(parseManifest(script.dangerouslySetInnerHTML.__html)).toEqual(build.manifest);
    expect(render('<html><head /><body>a</body></html>').children[1].children).toEqual([
      script,
      'a',
    ]);
  });

  test.for(['dangerouslySetInnerHTML', 'children'])('adds no child beside the prop %s', (prop) => {
    const source = `export default <html><head ${prop}="a"></head><body></body></html>;`;
    const [head, body] = runModule(compile(source, 'a.tsx', { build }).code).default.children;
    expect(head).toEqual({ [prop]: 'a' });
    expect(body.children).toMatchObject([{ id: '__SZ_RECOVERY_MANIFEST__' }]);
  });

  test('leaves <html> alone with no build, and in text', () => {
    expect(compile('<html><body /></html>')).toMatchObject({
      transformed: false,
      readsBuild: true,
    });
    const text = compile('const page = "<html>"; // startHydration from "csszyx"', 'a.ts', {
      build,
    });
    expect(text).toMatchObject({ transformed: false, readsBuild: false });
  });

  test.for([
    `'use client'\nimport { startHydration as start } from 'csszyx'`,
    `import * as sz from '@csszyx/runtime'; sz.startHydration;`,
    `const { verifyMangleChecksum } = require('csszyx');`,
  ])('tells the runtime its build in %j', (source) => {
    const state = ((globalThis as Record<symbol, object>)[Symbol.for('csszyx')] ??= {});
    Reflect.deleteProperty(state, 'build');
    const { code, usesHydration } = compile(source, 'a.js', { build });
    runModule(code);
    expect(usesHydration).toBe(true);
    expect(code.startsWith("'use client'")).toBe(source.startsWith("'use client'"));
    expect(state).toHaveProperty('build', { checksum: 'c0ffee', tokens: ['t'] });
  });
});
