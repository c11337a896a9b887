import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const KEY = Symbol.for('csszyx');
const shared = globalThis as Record<symbol, { theme?: object } | undefined>;

/** A copy of the runtime, as each package bundles one. */
async function load(): Promise<typeof import('./index') & typeof import('./internal')> {
  vi.resetModules();
  return { ...(await import('./index')), ...(await import('./internal')) };
}

beforeEach(() => {
  shared[KEY] = undefined;
});
afterEach(() => vi.restoreAllMocks());

test('importing creates no state', async () => {
  await load();
  expect(shared[KEY]).toBeUndefined();
});

test('two copies share one configuration and one theme', async () => {
  const [one, other] = [await load(), await load()];
  expect(other.isRuntimeInitialized()).toBe(false);
  expect(other._szMerge('text-xs', 'text-fine')).toBe('text-xs text-fine');

  one.initRuntime({ development: true, theme: { tokens: { text: ['fine'] } } });
  one.initRuntime({ strictHydration: false, development: undefined });
  other.getRuntimeConfig().debug = true;
  expect(other.isRuntimeInitialized()).toBe(true);
  expect(other.getRuntimeConfig()).toEqual({
    development: true,
    allowCSRRecovery: false,
    strictHydration: false,
    debug: false,
  });
  expect(other._szMerge('text-xs text-black', 'text-fine')).toBe('text-black text-fine');
});

test('every helper notices a theme that the plugin sets later', async () => {
  const { __szColorVar, __szLayers, _sz, szv } = await load();
  const box = szv({ base: { p: 1, text: 'white' }, variants: { big: { true: { text: 'lg' } } } });
  expect(_sz(box())).toBe('p-1 text-white');
  expect(__szLayers('tw:p-1', 'tw:p-2')).toBe('tw:p-2');
  expect(__szLayers('tw:bg-black', 'tw:bg-brand')).toBe('tw:bg-black tw:bg-brand');

  (shared[KEY] ??= {}).theme = { prefix: 'tw', tokens: { color: ['brand'] } };
  expect(__szLayers('tw:bg-black', 'tw:bg-brand')).toBe('tw:bg-brand');
  expect(_sz({ hover: { p: 1 } })).toBe('tw:hover:p-1');
  expect(_sz(box({ big: { md: true } }))).toBe('tw:p-1 tw:text-white tw:md:text-lg');
  expect(box({ big: true })).toEqual({ p: 1, 'text-white': true, text: 'lg' });
  expect(__szColorVar('brand')).toBe('var(--tw-color-brand)');
});

test('development reports each class that the build never saw, once', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { __szDevelop, __szLayers, _sz, szv } = await load();
  const box = szv({ base: { p: 1, m: 3 } });
  box();
  __szDevelop(['p-1']);
  _sz({ p: 1, m: 2 }, 'not-checked');
  __szLayers(box());
  __szDevelop(['p-1', 'm-4']);
  _sz({ m: 2 }, { m: 4 });
  expect(error.mock.calls.map(([message]) => /`(.*?)`/.exec(message)?.[1])).toEqual(['m-2', 'm-3']);
});

test('development lowers an untagged object, with a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { __szDevelop, __szJoin, __szLayers } = await load();
  __szDevelop(['p-2']);
  expect([__szLayers('p-1', { p: 2 }), __szJoin({ p: 2 })]).toEqual(['p-2', 'p-2']);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('SzObject'), { p: 2 });
});

test('development reports a runtime value that no variable can stand for', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { __szColSpan, __szDevelop } = await load();
  __szDevelop([]);
  expect([__szColSpan('full'), __szColSpan('full')]).toEqual([undefined, undefined]);
  expect(error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('literal'), 'full');
});

test('a result of szv that is held across a change of theme merges by the new one', async () => {
  const { _szMerge, initRuntime, szv } = await load();
  const held = szv({ base: { bg: 'black' } })();
  expect(_szMerge(held, 'bg-brand')).toBe('bg-black bg-brand');
  initRuntime({ theme: { tokens: { color: ['brand'] } } });
  expect(_szMerge(held, 'bg-brand')).toBe('bg-brand');
});
