import { DYNAMIC_VIRTUAL, dynamicModuleCode, isSheet } from './dynamic-modules';
import type { Project } from './project';
import { seenClassesCode, themeModuleCode } from './runtime-modules';

const THEME = 'virtual:csszyx/theme/';

export const SEEN = 'virtual:csszyx/seen';
export const VIRTUAL = /^virtual:csszyx\//;
export const RUNTIME = /^(csszyx|@csszyx\/runtime)\/internal$/;

export interface Mode {
  readonly isDevelopment: boolean;
  readonly isLibrary: boolean;
}

/** The module for the theme of the entry at this index. */
export function themeSpecifier(entry: number): string {
  return `${THEME}${entry}`;
}

/** Any virtual module. Those of `dynamic()` take a load of the stylesheet, and so cannot be inlined. */
export async function loadVirtualModule(
  project: Project,
  specifier: string,
  mode: Mode,
): Promise<string> {
  if (!DYNAMIC_VIRTUAL.test(specifier)) return virtualModuleCode(project, specifier, mode);
  const code = await dynamicModuleCode(project, specifier);
  return mode.isDevelopment && !isSheet(specifier) ? `import "${SEEN}";\n${code}` : code;
}

export function virtualModuleCode(project: Project, specifier: string, mode: Mode): string {
  if (specifier === SEEN) return seenClassesCode(project.classList.classes);
  const code = themeModuleCode(project.entries[Number(specifier.slice(THEME.length))]?.theme, mode);
  return mode.isDevelopment ? `import "${SEEN}";\n${code}` : code;
}
