// `pnpm bench [name...]`: every other TypeScript file in this folder is a suite, run as a script.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { fileURLToPath } from 'node:url';
import { runOrExit } from '../setup/run-or-exit.mjs';

const folder = fileURLToPath(new URL('.', import.meta.url));
const suites = readdirSync(folder)
  .filter((file) => file.endsWith('.ts') && file !== 'run.ts')
  .map((file) => file.slice(0, -'.ts'.length));

const requested = process.argv.slice(2);
const unknown = requested.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite named ${unknown}. Choose from: ${suites.join(', ')}.`);
  process.exit(1);
}

console.log(
  `Node ${process.version}, ${process.platform} ${process.arch}, ` +
    `${availableParallelism()} × ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}`,
);
for (const suite of requested.length > 0 ? requested : suites) {
  console.log(`\n## ${suite}\n`);
  runOrExit('tsx', [`${suite}.ts`], { cwd: folder });
}
