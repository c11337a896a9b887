import { transformOxc } from '@csszyx/compiler';
import { expect, test } from 'vitest';
import { shortNamesIn } from '../../../runtime/src/hydration/selectors';
import { MAX_SHORT_NAME } from '../mangle/mentions';
import { shortNames } from '../mangle/short-names';
import { stampOf } from './stamp';

const RECOVERS = '<p szRecover="csr" sz="m-1"><i szRecover="dev-only" /></p>';

function stamp(sources: readonly string[], options = {}) {
  const results = sources.map((source) => transformOxc(source, 'a.tsx'));
  return stampOf(results, { isDevelopment: false, ...options });
}

test('is made only for an app that uses recovery', () => {
  expect(stamp(['<html sz="p-1" />', 'import { _sz } from "csszyx"'])).toBeUndefined();
  expect(stamp(['import { startHydration } from "csszyx"'])?.manifest.tokens).toEqual({});
});

test('has a checksum of the classes and their short names, in any order', () => {
  const checksum = stamp([RECOVERS, '<p sz="p-1 p-2" />'])?.checksum;
  expect(checksum).toMatch(/^[\da-f]{16}$/);
  expect(stamp(['<b sz="p-2 m-1 p-1" />', RECOVERS])?.checksum).toBe(checksum);
  expect(stamp([RECOVERS, '<p sz="p-1" />'])?.checksum).not.toBe(checksum);
  const naming = 'p-1 is z';
  expect(stamp([RECOVERS, '<p sz="p-1 p-2" />'], { naming })?.checksum).not.toBe(checksum);
});

test('lists dev-only tokens in development only', () => {
  const modes = (isDevelopment: boolean) =>
    Object.values(stamp([RECOVERS], { isDevelopment })?.manifest.tokens ?? {}).map((t) => t.mode);
  expect(modes(false)).toEqual(['csr']);
  expect(modes(true).sort()).toEqual(['csr', 'dev-only']);
});

test('the runtime takes every name that mangling gives for a short one', () => {
  const selectors = [...shortNames(() => true, MAX_SHORT_NAME)].map((name) => `.${name}`);
  expect(shortNamesIn(selectors.join())).toEqual(selectors);
});
