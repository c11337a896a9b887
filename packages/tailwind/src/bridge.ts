// An entry of its own, so that a host loads nothing of Tailwind until it asks something.
export { builtWorker, createBridge, type Bridge } from './bridge/host';
export { WorkerStopped } from './bridge/protocol';
export { isInBridge, serveBridge } from './bridge/worker';
