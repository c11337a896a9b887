import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  abortHydration,
  endHydration,
  getHydrationErrors,
  initRuntime,
  isHydrationAborted,
  recoverSubtrees,
  startHydration,
  verifyMangleChecksum,
  verifyRecoveryToken,
} from '..';
import { hydrationState } from './state';

// Decisions only. The DOM's side is tested in Chromium, in the plugin's tests.
function elementOf(attributes: Record<string, string>, parentElement?: Element): Element {
  const getAttribute = (name: string) => attributes[name] ?? null;
  return { getAttribute, hasAttribute: (name) => name in attributes, parentElement } as Element;
}

function openPage(checksum: string | undefined, manifest = ''): Element {
  const documentElement = elementOf(checksum ? { 'data-sz-checksum': checksum } : {});
  vi.stubGlobal('document', { documentElement, querySelector: () => ({ textContent: manifest }) });
  return documentElement;
}

let printed: string[];
beforeEach(() => {
  const build = { checksum: 'b', tokens: ['csr', 'dev', 'new'] };
  Object.assign(hydrationState(), { build, config: undefined, errors: [], aborted: undefined });
  printed = [];
  for (const level of ['error', 'warn', 'debug'] as const) {
    vi.spyOn(console, level).mockImplementation((text) => printed.push(`${level} ${text}`));
  }
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test('a page of the same build hydrates, in silence unless under debug', () => {
  openPage('b');
  expect([verifyMangleChecksum(), verifyMangleChecksum('a')]).toEqual([true, false]);
  expect([startHydration(), endHydration(), printed]).toEqual([true, [], []]);
  initRuntime({ debug: true });
  startHydration();
  expect(printed.at(-1)).toBe('debug csszyx: the page and the script are of build b.');
});

test.for([
  ['a', 'from build a and this script from build b'],
  [undefined, 'no data-sz-checksum'],
] as const)('a page of build %s is aborted', ([checksum, message]) => {
  const html = openPage(checksum);
  expect(startHydration()).toBe(false);
  expect(isHydrationAborted(elementOf({}, html))).toBe(true);
  expect(isHydrationAborted(elementOf({ 'data-sz-recovered': '' }, html))).toBe(false);
  expect(endHydration()).toMatchObject([{ type: 'checksum_mismatch', element: html }]);
  expect([endHydration().length, getHydrationErrors().length]).toEqual([0, 1]);
  expect(printed).toEqual([expect.stringMatching(`^error .*${message}`)]);
});

test('a script that was given no build says so', () => {
  openPage(undefined);
  hydrationState().build = undefined;
  expect(startHydration()).toBe(false);
  expect(printed[0]).toContain('does not know its build');
});

test('without strictHydration a mismatch is a warning', () => {
  openPage('a');
  initRuntime({ strictHydration: false });
  expect([startHydration(), isHydrationAborted()]).toEqual([true, false]);
  expect(getHydrationErrors()).toHaveLength(1);
  expect(printed).toEqual([expect.stringMatching(/^warn /)]);
});

test('an abort holds for its subtree alone, and nothing recovers unless it is allowed', async () => {
  const element = elementOf({}, openPage('b'));
  abortHydration(element, { type: 'mine', message: 'no' });
  expect([isHydrationAborted(element), isHydrationAborted()]).toEqual([true, false]);
  expect(await recoverSubtrees({ stylesheet: '/a.css', components: {} })).toEqual([]);
});

test('a server has nothing to check', () => {
  expect([startHydration(), verifyMangleChecksum(), isHydrationAborted()]).toEqual([
    true,
    false,
    false,
  ]);
});

const data = { mode: 'csr', component: 'A', path: 'a.tsx' } as const;
const tokens = { csr: data, old: data, dev: { ...data, mode: 'dev-only' } } as const;
const verify = (token: string) =>
  verifyRecoveryToken(elementOf({ 'data-sz-recovery-token': token }));

test.for([{ tokens }, { version: 1, tokens }])(
  'reads the manifest of version $version',
  (manifest) => {
    openPage('a', JSON.stringify(manifest));
    expect(verify('csr')).toEqual({ valid: true, tokenData: data });
    expect(verify('dev').error).toContain('development only');
    initRuntime({ development: true });
    expect(verify('dev').valid).toBe(true);
  },
);

test.for([
  ['', { tokens }, 'has no data-sz-recovery-token'],
  ['new', { tokens }, "not in the page's manifest"],
  ['constructor', { tokens }, "not in the page's manifest"],
  ['old', { tokens }, "not in this script's build"],
  ['csr', { version: 2, tokens }, 'a later csszyx'],
  ['csr', null, 'no manifest'],
  ['csr', undefined, 'no manifest'],
] as const)('refuses the token "%s" under %j', ([token, manifest, reason]) => {
  openPage('a', JSON.stringify(manifest));
  expect(verify(token)).toEqual({ valid: false, error: expect.stringContaining(reason) });
});
