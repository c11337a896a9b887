export * from '@csszyx/native/babel';
export { default } from '@csszyx/native/babel';
