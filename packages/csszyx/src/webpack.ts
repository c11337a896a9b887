export * from '@csszyx/unplugin/webpack';
export { default } from '@csszyx/unplugin/webpack';
