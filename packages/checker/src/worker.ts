import { serveBridge } from '@csszyx/tailwind/bridge';

export const started = serveBridge(async () => (await import('./sync/answer')).answer);
