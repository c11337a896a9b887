export { JSX } from './jsx';
export { Fragment } from './children';
export { jsx as jsxDEV } from './render';
