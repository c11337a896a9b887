// Arguments: a library and a workload. Prints the nanoseconds a call of its best pass.
import { bestPass } from '../lib/best-pass';
import { WORKLOADS, type WorkloadName } from './merge-inputs';

type Merge = (...layers: string[]) => string;

const PASSES = 6;

const LIBRARIES: Record<string, () => Promise<Merge>> = {
  csszyx: async () => (await import('@csszyx/runtime'))._szMerge,
  'tailwind-merge': async () => (await import('tailwind-merge')).twMerge,
  cn: async () => (await import('cn')).cn,
  cnfast: async () => (await import('cnfast')).cn,
};

const [library = '', workload] = process.argv.slice(2);
const merge = await LIBRARIES[library]?.();
if (!merge) throw new Error(`There is no library named ${library}.`);

console.log(
  bestPass(PASSES, WORKLOADS[workload as WorkloadName], (call) =>
    merge(call[0], call[1], call[2], call[3], call[4]),
  ),
);
