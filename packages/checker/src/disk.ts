// What the command line shares with the checker. It is bundled from source, and no public entry.
export { createGitIgnore } from './disk/git-ignore';
export { declaredRange, installedVersion, majorOfTailwind, workspaceOf } from './disk/manifest';
export { matcher } from './disk/matcher';
export { createModuleLoader } from './disk/modules';
export { hasOldDirectives, loadsTailwind3 } from './disk/old-tailwind';
export { isInNodeModules, nameFrom } from './disk/paths';
export { ignoreTopOf, isSourceFolder } from './disk/source-folders';
export { createStylesheetResolvers } from './disk/stylesheet-resolvers';
export { createTwMergeLoader } from './disk/tw-merge';
export { installedFolder } from '@csszyx/tailwind';
