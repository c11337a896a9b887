export * from '@csszyx/unplugin/postcss';
export { default } from '@csszyx/unplugin/postcss';
