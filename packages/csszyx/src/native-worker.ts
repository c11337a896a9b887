export * from '@csszyx/native/native-worker';
