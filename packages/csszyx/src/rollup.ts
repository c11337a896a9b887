export * from '@csszyx/unplugin/rollup';
export { default } from '@csszyx/unplugin/rollup';
