import { cpuTime } from './cpu-time';

/** The nanoseconds of CPU that `classesOf` takes a call, in the best of some passes. */
export function bestPass<Call>(
  passes: number,
  callsOfPass: () => readonly Call[],
  classesOf: (call: Call) => string,
): number {
  let best = Infinity;
  for (let pass = 0; pass < passes; pass++) {
    const calls = callsOfPass();
    const start = cpuTime();
    const checksum = run(calls, classesOf);
    best = Math.min(best, ((cpuTime() - start) * 1e6) / calls.length);
    if (!checksum) throw new Error('The library did no work.');
  }
  return best;
}

// A function of its own, with no iterator: the loop would else take as long as the fastest calls.
function run<Call>(calls: readonly Call[], classesOf: (call: Call) => string): number {
  // Reading a character makes each library pay for flattening its result.
  return calls.reduce((checksum, call) => checksum + classesOf(call).charCodeAt(9), 0);
}
