export * from '@csszyx/unplugin/rspack';
export { default } from '@csszyx/unplugin/rspack';
