export * from '@csszyx/dom';
