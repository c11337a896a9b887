export { collectDynamicCss, type Collected } from './collect';
export { configureDynamic, type DynamicOptions } from './configure';
export { dynamic, dynamicReady } from './dynamic';
export { purifySz, type Dropped, type PurifyOptions } from './purify/purify';
