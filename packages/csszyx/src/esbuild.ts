export * from '@csszyx/unplugin/esbuild';
export { default } from '@csszyx/unplugin/esbuild';
