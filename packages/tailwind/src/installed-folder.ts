import { join } from 'node:path';
import { findUp } from './find-up';

/** Where a package stands in the nearest `node_modules` that has it. It may be a link. */
export function installedFolder(name: string, root: string): string | undefined {
  const holder = findUp(`node_modules/${name}/package.json`, root);
  return holder && join(holder, 'node_modules', name);
}
