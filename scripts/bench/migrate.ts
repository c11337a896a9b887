// What `csszyx migrate` spends on a project, against merely parsing its files with Babel.
import { writeFiles } from '../testing/app';
import { generateComponents } from './components/generate';
import { freshProcess } from './lib/fresh-process';
import { interleavedMinima, type Sample } from './lib/minima';
import { scratchFolder } from './lib/scratch-folder';
import { formatCount, formatRatio, printTable } from './lib/table';

const FILES = 1000;
const MANY_FILES = 10_000;
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);

const worker = freshProcess<Sample<'cpu' | 'wall' | 'peak'>>('migrate');

function measure(tool: 'babel' | 'migrate', count: number): ReturnType<typeof worker> {
  const folder = scratchFolder('migrate');
  writeFiles(folder, {
    ...generateComponents('plain', count),
    'package.json': '{}',
    'app.css': `@import 'tailwindcss';`,
  });
  return worker(tool, folder);
}

const best = interleavedMinima(['babel', 'migrate'], ROUNDS, (tool) => measure(tool, FILES));
const rows = [
  ['Babel parse', FILES, best.babel],
  ['csszyx migrate', FILES, best.migrate],
  ['csszyx migrate', MANY_FILES, measure('migrate', MANY_FILES)],
] as const;

console.log(`Whole processes, from start-up to the last write; the least of ${ROUNDS}.\n`);
printTable(
  ['Tool', 'Files', 'CPU, ms', '÷ Babel', 'Wall, ms', '÷ Babel', 'Peak memory, MB'],
  rows.map(([name, count, { cpu, wall, peak }]) => [
    name,
    formatCount(count),
    formatCount(cpu),
    count === FILES ? formatRatio(cpu, best.babel.cpu) : '',
    formatCount(wall),
    count === FILES ? formatRatio(wall, best.babel.wall) : '',
    formatCount(peak),
  ]),
);
