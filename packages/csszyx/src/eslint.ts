export { default } from '@csszyx/eslint-plugin';
