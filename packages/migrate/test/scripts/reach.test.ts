import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadDesignSystem, type DesignSystem } from '@csszyx/tailwind';
import { twMerge } from 'tailwind-merge';
import { expect, test } from 'vitest';
import type { MigrateOptions } from '../../src/api';
import { migrateSource } from '../../src/scripts/migrate-source';
import { system } from './project';
import { looksIn, tailwindCounts, total, typeErrors } from './real-code';
import { build } from './render';

const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));
const corpus = process.env.CSSZYX_CORPUS ?? '';
const objectUi = process.env.CSSZYX_OBJECT_UI ?? '';

/** The fetched package has no `node_modules`, so its stylesheet gets ours. */
function installed(specifier: string): Promise<string> {
  const name = specifier === 'tailwindcss' ? 'tailwindcss/index.css' : specifier;
  return Promise.resolve(createRequire(import.meta.url).resolve(name));
}

/** Migrates a project, checks what must hold of any, and gives the migrated files. */
function migrateAll(files: Map<string, string>, design: DesignSystem): Map<string, string> {
  const modules = new Map([...files].map(([filename, source]) => [filename, { filename, source }]));
  const options: MigrateOptions = {
    system: design,
    loadTwMerge: () => twMerge,
    loadModule: (specifier, importer) =>
      ['.tsx', '.ts', '/index.ts']
        .map((ending) => modules.get(join(dirname(importer), specifier) + ending))
        .find(Boolean),
  };
  const migrated = new Map<string, string>();
  const results = [...files].map(([path, source]) => {
    const result = migrateSource(source, path, options);
    expect(result.failure, path).toBeUndefined();
    migrated.set(path, result.code);
    if (result.code === source) return result;
    expect(migrateSource(result.code, path, options).code, path).toBe(result.code);
    const before = looksIn(source, design);
    const after = looksIn(build(result.code, path, design), design);
    expect(after.elements, path).toEqual(before.elements);
    expect(
      [...before.all].filter((look) => !after.all.has(look)),
      path,
    ).toEqual([]);
    return result;
  });

  const [attributes, classes] = [total(results, 'attributes'), total(results, 'classes')];
  const reasons = results.flatMap(({ skipped }) => skipped.map(({ reason }) => reason));
  const asSz = [...migrated.values()].join('').match(/\ssz=\{/g)?.length;
  console.info({ attributes, classes, asSz, reasons: reasons.sort().join(' ') });
  // The same shares once more, from the strings that are left and not from the engine's own counts.
  const left = (sources: Iterable<string>): number[] =>
    [...sources].flatMap((source) => tailwindCounts(source, design)).filter(Boolean);
  const sum = (counts: number[]): number => counts.reduce((a, b) => a + b, 0);
  const [old, now] = [left(files.values()), left(migrated.values())];
  console.info({ attributesLeft: [now.length, old.length], classesLeft: [sum(now), sum(old)] });
  expect(now.length / old.length).toBeLessThanOrEqual(0.05);
  expect(sum(now) / sum(old)).toBeLessThanOrEqual(0.02);
  expect(attributes.converted / attributes.found).toBeGreaterThanOrEqual(0.95);
  expect(classes.converted / classes.found).toBeGreaterThanOrEqual(0.98);
  return migrated;
}

test.runIf(corpus)('the corpus converts, loses no class and type-checks', () => {
  const strings = readFileSync(join(corpus, 'class-strings.txt'), 'utf8').trim().split('\n');
  const files = new Map<string, string>();
  for (let start = 0; start < strings.length; start += 50) {
    const elements = strings.slice(start, start + 50).map((text, index) => {
      // As in real code, almost half are on components.
      const tag = index % 9 < 4 ? 'Box' : 'div';
      return `  <${tag} className={${JSON.stringify(text)}} />,\n`;
    });
    files.set(
      join(PACKAGE, `test/corpus-${start}.tsx`),
      `export declare function Box(props: { className?: string }): null;\nexport default [\n${elements.join('')}];\n`,
    );
  }
  // One file is wrong on purpose, to show that tsc sees sz.
  const wrong = join(PACKAGE, 'test/wrong.tsx');
  const migrated = migrateAll(files, system).set(
    wrong,
    "export default <a sz={{ 'p-1': true }} />;",
  );
  expect(typeErrors(migrated, system)).toEqual([expect.stringContaining(wrong)]);
});

test.runIf(objectUi)(
  '@object-ui/components converts, loses no class and gains no type error',
  async () => {
    const folder = join(objectUi, 'src');
    const files = new Map(
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((name) => /\.tsx?$/.test(name))
        .map((name) => [join(folder, name), readFileSync(join(folder, name), 'utf8')]),
    );
    const design = await loadDesignSystem(join(folder, 'index.css'), {
      root: PACKAGE,
      resolvers: { stylesheet: installed, module: installed },
    });
    const migrated = migrateAll(files, design);
    expect(typeErrors(migrated, design)).toEqual(typeErrors(files, design));
  },
);
