export * from '@csszyx/unplugin/jest-worker';
