export { default } from '@csszyx/unplugin/loader';
