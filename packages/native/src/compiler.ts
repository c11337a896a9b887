// What the bundler plugins need to compile `tw()`. It is not a published entry.
export { Sheets } from './node/sheets';
export { compileTw } from './source/compile';
