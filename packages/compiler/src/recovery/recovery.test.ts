import { describe, expect, test } from 'vitest';
import {
  createRecoveryToken,
  generateRecoveryToken,
  injectRecoveryToken,
  isValidRecoveryMode,
  ManifestBuilder,
  parseManifest,
  serializeManifest,
  validateManifest,
  validateSzRecover,
} from '..';

const BUTTON = {
  mode: 'csr',
  component: 'Button',
  filePath: 'src/Button.tsx',
  line: 10,
  column: 5,
  buildId: 'one',
} as const;

describe('a token', () => {
  test('is 12 hex digits that no build id or path separator changes', () => {
    const token = generateRecoveryToken(BUTTON);
    expect(token).toMatch(/^[\da-f]{12}$/);
    expect(generateRecoveryToken({ ...BUTTON, filePath: 'src\\Button.tsx' })).toBe(token);
    expect(createRecoveryToken(BUTTON, 'two')).toEqual({
      token,
      metadata: { ...BUTTON, buildId: 'two' },
    });
  });

  test.for([
    { mode: 'dev-only' },
    { component: 'Link' },
    { filePath: 'Button.tsx' },
    { line: 1, column: 5 },
    { column: 6 },
  ] as const)('differs with %o', (change) => {
    expect(generateRecoveryToken({ ...BUTTON, ...change })).not.toBe(generateRecoveryToken(BUTTON));
  });

  test('joins a copy of the attributes', () => {
    const attributes = Object.freeze({ id: 'a' });
    expect(injectRecoveryToken(attributes, 't')).toEqual({
      id: 'a',
      'data-sz-recovery-token': 't',
    });
  });

  test('has one of two modes', () => {
    expect(['csr', 'dev-only', 'CSR', '', true, null].filter(isValidRecoveryMode)).toHaveLength(2);
    expect(validateSzRecover('csr', 'Button')).toEqual({ valid: true });
    expect(validateSzRecover('ssr', 'Button')).toEqual({
      valid: false,
      error: 'szRecover in Button must be "csr" or "dev-only", but is "ssr".',
    });
  });
});

describe('a manifest', () => {
  function manifestOf(tokens: readonly string[], metadata = {}) {
    const builder = new ManifestBuilder('one');
    for (const token of tokens) builder.addToken(token, { ...BUTTON, ...metadata });
    return builder.build();
  }

  test('depends on its tokens, and not on their order', () => {
    expect(serializeManifest(manifestOf(['a', 'b']))).toBe(
      serializeManifest(manifestOf(['b', 'a'])),
    );
    expect(manifestOf(['a']).checksum).not.toBe(manifestOf(['b']).checksum);
    expect(manifestOf(['a'])).toEqual({
      version: 1,
      buildId: 'one',
      checksum: expect.stringMatching(/^[\da-f]{64}$/),
      tokens: { a: { mode: 'csr', component: 'Button', path: 'src/Button.tsx' } },
    });
  });

  test('is built up and cleared', () => {
    const builder = new ManifestBuilder('one');
    builder.addToken('a', BUTTON);
    builder.addToken('a', BUTTON);
    expect([builder.size(), builder.hasToken('a'), builder.hasToken('b')]).toEqual([
      1,
      true,
      false,
    ]);
    builder.clear();
    expect(builder.build().tokens).toEqual({});
  });

  test.for([false, true])('keeps any name as text in a script (pretty: %s)', (pretty) => {
    const manifest = manifestOf(['__proto__'], { component: '</script><!--\u2028$&😀' });
    const json = serializeManifest(manifest, pretty);
    expect(json).not.toMatch(/[<>&$\u0080-\uffff]/);
    expect(json.includes('\n')).toBe(pretty);
    expect(parseManifest(json)).toEqual(manifest);
  });

  // Pages that hold these are in caches. Add to the list, and never change it.
  test.for([
    '{"buildId":"b","checksum":"c","tokens":{"t":{"mode":"csr","component":"A","path":"a.tsx"}}}',
    '{"version":1,"buildId":"b","checksum":"c","tokens":{},"added":true}',
  ])('opens %s', (json) => {
    expect(parseManifest(`\uFEFF${json}`)).toEqual(JSON.parse(json));
  });

  test.for([
    [null, 'must be an object'],
    [{ version: 2 }, 'has version 2'],
    [{ checksum: 'c', tokens: {} }, '`buildId`'],
    [{ buildId: 'b', tokens: {} }, '`checksum`'],
    [{ buildId: 'b', checksum: 'c', tokens: [] }, '`tokens`'],
    [{ buildId: 'b', checksum: 'c', tokens: { t: { mode: 'x' } } }, 'the token `t`'],
  ] as const)('refuses %j', ([manifest, fault]) => {
    expect(validateManifest(manifest)).toEqual({
      valid: false,
      error: expect.stringContaining(fault),
    });
    expect(() => parseManifest(JSON.stringify(manifest))).toThrow(fault);
    expect(() => parseManifest('{')).toThrow('not JSON');
  });
});
