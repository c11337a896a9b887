export * from '@csszyx/compiler';
