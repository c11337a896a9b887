export * from '@csszyx/runtime/internal';
