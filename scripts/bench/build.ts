// What `vite build` costs with sz, against the same app written in plain classes, and at ten times the size.
import { join } from 'node:path';
import { readViteBuild } from '../testing/vite-app';
import { writeApp } from './components/app';
import { freshProcess } from './lib/fresh-process';
import { interleavedMinima, type Sample } from './lib/minima';
import { scratchFolder } from './lib/scratch-folder';
import { formatCount, formatRatio, printTable } from './lib/table';

const SIZES = [300, 3000] as const;
const FLAVOURS = ['plain', 'sz', 'sz, evaluated'] as const;
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 9);

const scratch = scratchFolder('build');
const worker = freshProcess<Sample<'cpu' | 'wall' | 'memory'>>('vite-build');
const folderOf = (flavour: string, size: number): string =>
  join(scratch, `${flavour.replace(/\W+/, '-')}-${size}`);

const apps = SIZES.flatMap((size) => FLAVOURS.map((flavour) => ({ flavour, size })));
for (const { flavour, size } of apps) writeApp(folderOf(flavour, size), flavour, size);
const folders = apps.map(({ flavour, size }) => folderOf(flavour, size));
const best = interleavedMinima(folders, ROUNDS, worker);

console.log(`vite build; the least of ${ROUNDS} processes.\n`);
printTable(
  ['Components', 'Styles', 'CPU, ms', '÷ plain', '÷ 300', 'Wall, ms', 'Peak memory, MB', '÷ 300'],
  apps.map(({ flavour, size }) => {
    const [folder, plainFolder] = [folderOf(flavour, size), folderOf('plain', size)];
    const [own, plain, small] = [
      best[folder],
      best[plainFolder],
      best[folderOf(flavour, SIZES[0])],
    ];
    if (!own || !plain || !small || readViteBuild(folder).js !== readViteBuild(plainFolder).js) {
      throw new Error(
        `${folder} and ${plainFolder} gave different bundles, so they do not compare.`,
      );
    }
    return [
      formatCount(size),
      flavour,
      formatCount(own.cpu),
      formatRatio(own.cpu, plain.cpu),
      formatRatio(own.cpu, small.cpu),
      formatCount(own.wall),
      formatCount(own.memory),
      formatRatio(own.memory, small.memory),
    ];
  }),
);
