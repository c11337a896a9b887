// What an edit costs the dev server of a large app, against the same edit in plain classes.
import { join } from 'node:path';
import { writeApp } from './components/app';
import { freshProcess } from './lib/fresh-process';
import { interleavedMinima, type Sample } from './lib/minima';
import { scratchFolder } from './lib/scratch-folder';
import { formatCount, formatRatio, printTable } from './lib/table';

const COMPONENTS = 3000;
const FLAVOURS = ['plain', 'sz'] as const;
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 2);

const scratch = scratchFolder('hot-update');
const worker = freshProcess<Sample<'newWall' | 'newCpu' | 'knownWall' | 'knownCpu'>>('hot-update');
const best = interleavedMinima(FLAVOURS, ROUNDS, (flavour) => {
  writeApp(join(scratch, flavour), flavour, COMPONENTS);
  return worker(join(scratch, flavour), flavour);
});

console.log(`A hot update among ${COMPONENTS} components; the least of ${ROUNDS} servers.\n`);
printTable(
  ['The edit brings', 'Styles', 'Wall, ms', '÷ plain', 'CPU, ms', '÷ plain'],
  (['new', 'known'] as const).flatMap((kind) =>
    FLAVOURS.map((flavour) => [
      `a ${kind} class`,
      flavour,
      ...([`${kind}Wall`, `${kind}Cpu`] as const).flatMap((figure) => [
        formatCount(best[flavour][figure]),
        formatRatio(best[flavour][figure], best.plain[figure]),
      ]),
    ]),
  ),
);
