export { readFile } from './read-file';
export type * from './reading';
export { implies, removalOfRepeat, together } from './together';
