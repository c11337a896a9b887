import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { publishedPackages, ROOT } from '../../../scripts/build/workspace';
import { run } from '../../../scripts/testing/command';
import { buildPackage } from '../../../scripts/testing/tarballs';

const packages = publishedPackages();

const entries = packages.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports ?? {})
    .filter(([, target]) => typeof target !== 'string')
    .map(([subpath, target]) => ({
      name: posix.join(manifest.name, subpath),
      esm: join(folder, target.import),
      cjs: join(folder, target.require),
    })),
);

// In Node itself, since vitest would paper over the differences between the formats.
const LIST_EXPORTS = `
const names = (exported) => Object.keys(exported).sort();
const found = {};
for (const { name, esm, cjs } of JSON.parse(process.argv[1])) {
  const imported = await import(url.pathToFileURL(esm));
  const required = module.createRequire(cjs)(cjs);
  const ofDefault = names(imported.default ?? {});
  found[name] = {
    esm: names(imported),
    cjs: names(required).filter((key) => !ofDefault.includes(key)),
    isOwnDefault: required.default === required,
  };
}
console.log(JSON.stringify(found));
`;

function declaredIn(path: string): string[] {
  const { statements } = ts.createSourceFile(
    path,
    readFileSync(path, 'utf8'),
    ts.ScriptTarget.Latest,
  );
  return statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause as ts.NamedExports).elements)
    .map(({ name }) => name.text)
    .sort();
}

let loaded: Record<string, { esm: string[]; cjs: string[]; isOwnDefault: boolean }>;
beforeAll(async () => {
  for (const { manifest } of packages) await buildPackage(manifest.name);
  const script = `import module from 'node:module'; import url from 'node:url';${LIST_EXPORTS}`;
  const args = ['--input-type=module', '--eval', script, JSON.stringify(entries)];
  loaded = JSON.parse(await run(process.execPath, args, ROOT));
});

test.for(entries)('$name is the same to import, to require and to TypeScript', (entry) => {
  const { esm, cjs, isOwnDefault } = loaded[entry.name];
  expect(cjs).toEqual(esm);
  expect(isOwnDefault).toBe(esm.includes('default'));
  const declared = declaredIn(entry.esm.replace(/js$/, 'd.ts'));
  expect(declared).toEqual(expect.arrayContaining(esm));
  expect(declaredIn(entry.cjs.replace(/cjs$/, 'd.cts'))).toEqual(declared);
});

// To accept a change, run this file with `--update`.
test('each entry exports what exports.txt says', async () => {
  const sections = entries.map(({ name, esm }) => {
    const values = loaded[name].esm;
    const types = declaredIn(esm.replace(/js$/, 'd.ts')).filter((each) => !values.includes(each));
    return [name, ...values, ...types.map((type) => `type ${type}`)].join('\n  ');
  });
  await expect(`${sections.join('\n\n')}\n`).toMatchFileSnapshot('exports.txt');
});
