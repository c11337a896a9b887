import { serveBridge } from '@csszyx/tailwind/bridge';

// Babel transforms synchronously and Tailwind loads asynchronously, so the plugin waits for this.
export const started = serveBridge(async () => (await import('./node/answer')).answer);
