export * from '@csszyx/checker/worker';
