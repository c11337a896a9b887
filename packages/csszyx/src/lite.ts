export * from '@csszyx/runtime/lite';
