// Arguments: a contestant, the folder of its components, and the number of warm passes.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cpuTimeOf } from '../lib/cpu-time';
import { CONTESTANTS, type ContestantName, type Transform } from './transform-contestants';

const [name, folder = '', warmPasses] = process.argv.slice(2);
const [first, ...files] = readdirSync(join(folder, 'src'))
  .map((file) => join(folder, 'src', file))
  .map((path) => ({ path, source: readFileSync(path, 'utf8') }));
if (!first) throw new Error(`${folder} has no components.`);

let transform: Transform;
function run({ path, source }: { path: string; source: string }): void {
  if (!transform(path, source)) throw new Error(`${name} did no work on ${path}.`);
}

const load = await cpuTimeOf(async () => {
  transform = await CONTESTANTS[name as ContestantName].load(folder);
  run(first);
});
const cold = await cpuTimeOf(() => files.forEach(run));
let warm = Infinity;
for (let pass = 0; pass < Number(warmPasses); pass++) {
  warm = Math.min(warm, await cpuTimeOf(() => files.forEach(run)));
}
console.log(JSON.stringify({ load, cold, warm }));
