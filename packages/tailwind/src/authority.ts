// An entry of its own, so that a build loads neither PostCSS nor the reader of Tailwind 3.
export { loadAuthority } from './authority/load-authority';
export { authorityOf } from './authority/version-4';
