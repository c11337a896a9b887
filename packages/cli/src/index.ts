export type { CsszyxTodoEntry, CsszyxTodoMap } from '@csszyx/migrate';
export { run } from './run';
