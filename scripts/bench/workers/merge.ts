// Arguments: a library and a workload. Prints the nanoseconds a call of its best pass.
import { cpuTime } from '../lib/cpu-time';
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

let best = Infinity;
let checksum = 0;
for (let pass = 0; pass < PASSES; pass++) {
  const calls = WORKLOADS[workload as WorkloadName]();
  const start = cpuTime();
  // Reading a character makes each library pay for flattening its result.
  for (const call of calls)
    checksum += merge(call[0], call[1], call[2], call[3], call[4]).charCodeAt(9);
  best = Math.min(best, ((cpuTime() - start) * 1e6) / calls.length);
}
if (!checksum) throw new Error(`${library} did no work.`);
console.log(best);
