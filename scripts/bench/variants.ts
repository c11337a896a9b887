// What each library spends to turn the props of a button into its merged class string.
import { freshProcess } from './lib/fresh-process';
import { interleavedMinima } from './lib/minima';
import { formatCount, formatRatio, printTable } from './lib/table';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const NAMES = [
  'csszyx, compiled',
  'csszyx, no build',
  'cva + tailwind-merge',
  'tailwind-variants',
] as const;

const worker = freshProcess<number>('variants');
const best = interleavedMinima(NAMES, ROUNDS, (name) => ({
  plain: worker(name, 'plain'),
  override: worker(name, 'override'),
}));

console.log(`Nanoseconds of CPU a call (÷ ${NAMES[0]}); the least of ${ROUNDS} processes.\n`);
printTable(
  ['Library', 'No override', "A caller's className"],
  NAMES.map((name) => [
    name,
    ...(['plain', 'override'] as const).map((workload) => {
      const time = best[name][workload];
      return `${formatCount(time)} (${formatRatio(time, best[NAMES[0]][workload])})`;
    }),
  ]),
);
