import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { transformOxc, transformSourceCode } from '../src';
import { runModule } from './run-module';

const SAMPLES = fileURLToPath(new URL('../samples', import.meta.url));
// With no compiler there are no CSS variables or tokens, and `sz` is not `className` to a spread.
const NOT_INTERPRETABLE = ['runtime-values', 'element-spreads', 'recovery'];

function combinations(inputs = {}) {
  return Object.entries(inputs).reduce(
    (all, [name, values]) =>
      all.flatMap((props) => values.map((value) => ({ ...props, [name]: value }))),
    [{}],
  );
}

/** What a sample renders for each of its inputs, and the order in which it ran its conditions. */
async function behaviourOf(code, read) {
  const { default: render, inputs } = runModule(code, read);
  const results = [];
  for (const props of combinations(inputs)) {
    const order = [];
    const rendered = await render(props, (name, value) => (order.push(name), value));
    results.push({ props, rendered, order });
  }
  return results;
}

/** A key's place in the string can depend on a condition, and means nothing to CSS. */
function unordered(behaviour) {
  return JSON.parse(JSON.stringify(behaviour), (key, value) =>
    key === 'className' && value ? value.split(' ').sort().join(' ') : value,
  );
}

describe.each(readdirSync(SAMPLES))('%s', (name) => {
  const folder = `${SAMPLES}/${name}`;
  const read = (specifier) => readFileSync(`${folder}/${specifier}.ts`, 'utf8');
  const loadModule = (specifier) =>
    existsSync(`${folder}/${specifier}.ts`)
      ? { filename: `${specifier}.ts`, source: read(specifier) }
      : undefined;
  const input = readFileSync(`${folder}/input.tsx`, 'utf8');
  const oxc = transformOxc(input, 'input.tsx', { loadModule });
  const babel = transformSourceCode(input, 'input.tsx', { loadModule });

  test('compiles to its output and diagnostics', async () => {
    const diagnostics = oxc.diagnostics.map(
      ({ line, column, code, message }) => `${line}:${column} ${code}: ${message}`,
    );
    await expect(oxc.code).toMatchFileSnapshot(`${folder}/output.tsx`);
    await expect(`${JSON.stringify(diagnostics, null, 2)}\n`).toMatchFileSnapshot(
      `${folder}/diagnostics.json`,
    );
  });

  test('gives the same facts and behaviour under oxc and Babel', async () => {
    const facts = (result) => ({
      ...result,
      code: null,
      // Only the shortcut has them, and its own test compares them with `uses`.
      spellings: null,
      uses: result.uses.map((use) => [use.className, use.keys, use.keyPlaces, use.valuePlace]),
    });
    expect(facts(babel)).toEqual(facts(oxc));
    expect(await behaviourOf(babel.code, read)).toEqual(await behaviourOf(oxc.code, read));
  });

  test('behaves as its source says', async () => {
    const compiled = await behaviourOf(oxc.code, read);
    if (NOT_INTERPRETABLE.includes(name)) {
      const lines = compiled.flatMap(({ props, rendered, order }) => [
        { props, order },
        ...rendered,
      ]);
      const text = lines.map((line) => `${JSON.stringify(line)}\n`).join('');
      await expect(text).toMatchFileSnapshot(`${folder}/rendered.jsonl`);
    } else expect(unordered(compiled)).toEqual(unordered(await behaviourOf(input, read)));
  });
});
