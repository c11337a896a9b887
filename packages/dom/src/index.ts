export { JSX } from './jsx';
export { Fragment } from './children';
export { createElement } from './render';
export type { Child, OnAttribute, OnRender } from './types/nodes';
