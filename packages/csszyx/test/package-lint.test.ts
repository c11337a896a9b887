import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, test } from 'vitest';
import { publishedPackages } from '../../../scripts/build/workspace';
import { tarballOf } from '../../../scripts/testing/tarballs';

describe.for(publishedPackages())('the tarball of $manifest.name', ({ manifest }) => {
  let tarball: Uint8Array<ArrayBuffer>;
  beforeAll(async () => {
    tarball = new Uint8Array(readFileSync(await tarballOf(manifest.name)));
  });

  test('passes publint, suggestions included', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: tarball.buffer }, strict: true });
    expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
  });

  test('passes arethetypeswrong', async () => {
    const result = await checkPackage(createPackageFromTarballData(tarball), {
      // It is for a script tag: no module, so it has neither a format nor types.
      excludeEntrypoints: ['./dist/browser.iife.js'],
    });
    // A package of only a command or that script has nothing to import, and so no types.
    const hasModules = Object.hasOwn(manifest.exports, '.');
    expect(result.types && result.problems).toEqual(hasModules && []);
  });
});
