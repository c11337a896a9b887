import { serveBridge } from '@csszyx/tailwind/bridge';

// Jest transforms synchronously and Tailwind loads asynchronously, so the transformer waits for this.
export const started = serveBridge(async () => (await import('./jest/compile')).compileForJest);
