// `pnpm generate [word]` writes every derived file, or those whose path holds the word.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileOf, render } from './generator';
import { GENERATORS } from './generators';

const [word = ''] = process.argv.slice(2);
const chosen = GENERATORS.filter(({ path }) => path.includes(word));
if (chosen.length === 0) {
  console.error(`No generated file has "${word}" in its path. They are:`);
  for (const { path } of GENERATORS) console.error(`  ${path}`);
  process.exitCode = 1;
}

for (const generator of chosen) {
  const file = fileOf(generator);
  const text = await render(generator);
  if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  console.log(`wrote ${generator.path}`);
}
