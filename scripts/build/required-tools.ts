// tsup has required these already. An import would load Rollup a second time, and scan the 9 MB of
// TypeScript for its exports: together a second of CPU for each package.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export const ts = require('typescript') as typeof import('typescript');
export const { rollup } = require('rollup') as typeof import('rollup');
export const { dts } = require('rollup-plugin-dts') as typeof import('rollup-plugin-dts');
