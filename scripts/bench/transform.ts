// What each tool spends to compile a component, source map included.
import { writeFiles } from '../testing/app';
import { FLAVOURS, type Flavour } from './components/flavours';
import { generateComponents } from './components/generate';
import { freshProcess } from './lib/fresh-process';
import { interleavedMinima, type Sample } from './lib/minima';
import { scratchFolder } from './lib/scratch-folder';
import { formatCount, formatRatio, printTable } from './lib/table';
import { CONTESTANTS, type ContestantName } from './workers/transform-contestants';

const COMPONENTS = 300;
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

const scratch = scratchFolder('transform');
for (const flavour of Object.keys(FLAVOURS) as Flavour[]) {
  // The extra file is the one that a tool loads with, so that the cold pass meets only new files.
  writeFiles(`${scratch}/${flavour}`, generateComponents(flavour, COMPONENTS + 1));
}
writeFiles(`${scratch}/panda`, {
  'panda.config.mjs': `export default { include: [], outdir: 'styled-system', logLevel: 'silent' };`,
});

const worker = freshProcess<Sample<'load' | 'cold' | 'warm'>>('transform');
const names = Object.keys(CONTESTANTS) as ContestantName[];
const best = interleavedMinima(names, ROUNDS, (name) => {
  const { flavour, warmPasses } = CONTESTANTS[name];
  return worker(name, `${scratch}/${flavour}`, String(warmPasses));
});

const perFile = (milliseconds: number): string => formatCount((milliseconds * 1000) / COMPONENTS);
console.log(`CPU time a file, over ${COMPONENTS} components; the least of ${ROUNDS} processes.\n`);
printTable(
  ['Tool', 'Load, ms', 'Cold, µs', '÷ csszyx', 'Warm, µs', '÷ csszyx'],
  names.map((name) => {
    const { load, cold, warm } = best[name];
    return [
      name,
      formatCount(load),
      perFile(cold),
      formatRatio(cold, best.csszyx.cold),
      ...(CONTESTANTS[name].warmPasses ? [perFile(warm), formatRatio(warm, best.csszyx.warm)] : []),
    ];
  }),
);
