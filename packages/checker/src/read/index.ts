export { readFile } from './read-file';
export type * from './reading';
export { removalOfRepeat, together } from './together';
