export * from '@csszyx/unplugin/eleventy';
export { default } from '@csszyx/unplugin/eleventy';
