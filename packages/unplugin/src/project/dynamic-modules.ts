import type { DynamicProject } from '@csszyx/core';
import { packEntry, type PackedModule } from '@csszyx/tailwind';
import { withSlashes } from './paths';
import type { Project } from './project';
import { themeModuleCode } from './runtime-modules';

// A file that calls `dynamic()` imports the first module, which is small. That one loads the second,
// with the stylesheet, once there is CSS to make.
const SOURCE = 'virtual:csszyx/dynamic/';
const SHEET = 'virtual:csszyx/dynamic-sheet/';

export const DYNAMIC_VIRTUAL = /^virtual:csszyx\/dynamic(-sheet)?\//;
export const DYNAMIC_STATE = '((globalThis[Symbol.for("csszyx")] ??= {}).dynamic ??= {})';

export function dynamicSpecifier(entry: number): string {
  return `${SOURCE}${entry}`;
}

export function sheetSpecifier(entry: number): string {
  return `${SHEET}${entry}`;
}

export function isSheet(specifier: string): boolean {
  return specifier.startsWith(SHEET);
}

export async function dynamicModuleCode(project: Project, specifier: string): Promise<string> {
  const entry = Number(specifier.replace(DYNAMIC_VIRTUAL, ''));
  return isSheet(specifier)
    ? sheetModuleCode(project, entry, withSlashes)
    : sourceModuleCode(project, entry, sheetSpecifier(entry));
}

/** Hands the runtime what it needs at once: the theme, and the names that mangling has taken. */
export function sourceModuleCode(project: Project, entry: number, sheetModule: string): string {
  const shortNames = Object.values(project.mangler?.map ?? {});
  const fields = [
    `load: () => import(${JSON.stringify(sheetModule)}).then((sheet) => sheet.default)`,
    ...(shortNames.length > 0
      ? [`shortNames: new Set(${JSON.stringify(shortNames.join(' '))}.split(" "))`]
      : []),
  ];
  const theme = themeModuleCode(project.entries[entry]?.theme);
  return `${theme}${DYNAMIC_STATE}.source = { ${fields.join(', ')} };\n`;
}

/** `specifierOf` gives what the module is to import a file by. */
export async function sheetModuleCode(
  project: Project,
  entry: number,
  specifierOf: (file: string) => string,
): Promise<string> {
  const { path, system, failure } = project.entries[entry] ?? {};
  if (!path || !system) {
    // The build reports the cause, with its place. Its text may hold a path of this machine.
    const reason = failure
      ? 'the entry stylesheet has an error'
      : 'the app has no entry stylesheet';
    return `throw new Error(${JSON.stringify(reason)});\nexport default undefined;\n`;
  }
  const { root, resolvers, skippedFolders } = project.host;
  const { css, imports, modules, candidates } = await packEntry(path, {
    root,
    resolvers,
    skippedFolders,
  });
  const renamed = project.mangler?.map ?? {};
  const { classList } = project;
  const isListed = (name: string): boolean =>
    classList.has(name) && !Object.hasOwn(renamed, name) && !classList.unscannable.has(name);
  const classes = [...new Set([...classList.classes, ...candidates])]
    .filter((name) => system.hasCss(name))
    .sort();
  const data: Omit<DynamicProject, 'modules'> = {
    css,
    imports,
    built: classes.filter(isListed),
    found: classes.filter((name) => !isListed(name) && !Object.hasOwn(renamed, name)),
    renamed,
  };
  const loaders = modules.map(
    (module) => `${JSON.stringify(module.key)}: () => ${loadingOf(module, specifierOf)}`,
  );
  return `export default { ...${JSON.stringify(data)}, modules: { ${loaders.join(', ')} } };\n`;
}

function loadingOf(
  { file, packageName, builtin }: PackedModule,
  specifierOf: (file: string) => string,
): string {
  if (!builtin) return `import(${JSON.stringify(packageName ?? specifierOf(file))})`;
  const reason = `it imports '${builtin}', which a browser lacks. Move what data needs of it into \`@theme\` or \`@utility\``;
  return `Promise.reject(new Error(${JSON.stringify(reason)}))`;
}
