export * from '@csszyx/dynamic';
