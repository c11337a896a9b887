export * from '@csszyx/unplugin/vite';
export { default } from '@csszyx/unplugin/vite';
