// The checker for hosts that cannot await. It is bundled from source, and no public entry.
// The package that bundles it needs an entry `checker-worker`, which exports all of `./worker`.
export { createSyncChecker, type SyncChecker } from './sync/client';
export type { Outcome, Subject } from './sync/requests';
