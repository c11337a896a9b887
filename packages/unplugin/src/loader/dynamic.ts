import { sheetModuleCode, sourceModuleCode } from '../project/dynamic-modules';
import { relativePath } from '../project/paths';
import type { Project } from '../project/project';
import { DYNAMIC_FILE, placeholderPath } from './placeholders';

/** The content of the placeholder for `dynamic()`, whose query tells its two modules apart. */
export async function dynamicPlaceholderCode(project: Project, query: string): Promise<string> {
  const parameters = new URLSearchParams(query);
  const entry = Number(parameters.get('entry'));
  if (!parameters.has('sheet')) {
    return sourceModuleCode(project, entry, `./${DYNAMIC_FILE}?entry=${entry}&sheet`);
  }
  const folder = placeholderPath(project.root, '.');
  return sheetModuleCode(project, entry, (file) => relativePath(folder, file));
}
