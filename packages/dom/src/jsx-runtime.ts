export { JSX } from './jsx';
export { Fragment } from './children';
export { jsx, jsx as jsxs } from './render';
