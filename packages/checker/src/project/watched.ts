import { versionOf } from '@csszyx/tailwind';
import { memoize } from '../memoize';

/** Gives the same object for as long as nothing that it was made from has changed. */
export type Watched<Value> = () => Promise<Value>;

/** How a computation says what it is made from. */
export interface Inputs {
  /** Call it before the file or folder is read, so that an edit in between is noticed. */
  readonly watch: (path: string) => void;
  readonly use: <Value>(other: Watched<Value>) => Promise<Value>;
  /** For a failure whose cure may touch no watched file, such as an install. */
  readonly retrySoon: () => void;
}

interface Run<Value> {
  readonly value: Value;
  readonly versions: ReadonlyMap<string, string>;
  readonly used: ReadonlyMap<Watched<unknown>, unknown>;
  readonly expires: number;
  lastLook: number;
  lastUse: number;
  busySince: number;
}

/** A `stat` takes 5 to 20 µs. More paths than this are looked at only after a pause. */
const ALWAYS_LOOKED_AT = 48;
const PAUSE_MS_PER_PATH = 0.1;
/** Uses with no gap for a second are a sweep over the project, during which edits are rare. */
const GAP_MS = 200;
const SWEEP_MS = 1000;
const SWEEP_PAUSE_MS_PER_PATH = 5;
const RETRY_MS = 2000;

/** It polls when asked and keeps no watcher, so a host has nothing to close. */
export function watched<Value>(
  compute: (inputs: Inputs) => Value | Promise<Value>,
): Watched<Value> {
  let last: Promise<Run<Value> | undefined> = Promise.resolve(undefined);

  async function run(): Promise<Run<Value>> {
    const versions = new Map<string, string>();
    const used = new Map<Watched<unknown>, unknown>();
    let lifetime = Infinity;
    const value = await compute({
      watch: (path) => void (versions.has(path) || versions.set(path, versionOf(path))),
      async use(other) {
        const result = await other();
        used.set(other, result);
        return result;
      },
      retrySoon: () => void (lifetime = RETRY_MS),
    });
    const now = performance.now();
    return {
      value,
      versions,
      used,
      expires: now + lifetime,
      lastLook: now,
      lastUse: now,
      busySince: now,
    };
  }

  return async () => {
    // Callers queue, so that those who come at once share one computation.
    const next = last.then(async (old) => (old && (await isCurrent(old)) ? old : run()));
    last = next.catch(() => undefined);
    return (await next).value;
  };
}

async function isCurrent(run: Run<unknown>): Promise<boolean> {
  const { versions, used, expires, lastLook } = run;
  const now = performance.now();
  if (now > expires) return false;
  if (now - run.lastUse > GAP_MS) run.busySince = now;
  run.lastUse = now;
  const pause = now - run.busySince > SWEEP_MS ? SWEEP_PAUSE_MS_PER_PATH : PAUSE_MS_PER_PATH;
  if (versions.size <= ALWAYS_LOOKED_AT || now - lastLook > versions.size * pause) {
    for (const [path, version] of versions) if (versionOf(path) !== version) return false;
    run.lastLook = performance.now();
  }
  for (const [other, value] of used) if ((await other()) !== value) return false;
  return true;
}

/** One watched value for each key. */
export function watchedBy<Value>(
  compute: (key: string, inputs: Inputs) => Value | Promise<Value>,
  limit?: number,
): (key: string) => Watched<Value> {
  return memoize((key) => watched((inputs) => compute(key, inputs)), limit);
}
