export type { Options } from './options';
export { default as vite } from './vite';
