import { runAsWorker } from 'synckit';
import { compileForJest } from './jest/compile';

// Jest transforms synchronously and Tailwind loads asynchronously, so the transformer waits for
// this thread. Without an export, the call would be dropped from a package that bundles this one.
export const started: unknown = runAsWorker(compileForJest);
