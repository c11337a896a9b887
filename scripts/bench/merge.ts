// What each library spends to merge the five class strings of a button.
import { freshProcess } from './lib/fresh-process';
import { interleavedMinima, type Sample } from './lib/minima';
import { formatCount, formatRatio, printTable } from './lib/table';
import { WORKLOADS, type WorkloadName } from './workers/merge-inputs';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const NAMES = ['csszyx', 'tailwind-merge', 'cn', 'cnfast'] as const;

const worker = freshProcess<number>('merge');
const workloads = Object.keys(WORKLOADS) as WorkloadName[];
const best = interleavedMinima(NAMES, ROUNDS, (name) => {
  const figures = workloads.map((workload) => [workload, worker(name, workload)]);
  return Object.fromEntries(figures) as Sample<WorkloadName>;
});

console.log(`Nanoseconds of CPU a call (÷ csszyx); the least of ${ROUNDS} processes.\n`);
printTable(
  ['Calls', ...NAMES],
  workloads.map((workload) => [
    workload,
    ...NAMES.map((name) => {
      const time = best[name][workload];
      return `${formatCount(time)} (${formatRatio(time, best.csszyx[workload])})`;
    }),
  ]),
);
