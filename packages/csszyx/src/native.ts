export * from '@csszyx/native';
