export type { ClassAuthority, ThemeToken } from './authority/authority';
export type { Declaration } from './authority/declarations';
export type { ClassParts } from './class-parts';
export { loadCssBuilder, type CssBuilder } from './css-builder';
export { assetNameOf } from './css-urls';
export { declarationsPath, declarationsText, writeDeclarations } from './declarations-file';
export {
  loadDesignSystem,
  loadStockSystem,
  type DesignSystem,
  type LoadOptions,
} from './design-system';
export { diagnose } from './diagnose';
export { findEntries, nearestEntries, reachesTailwind } from './entries';
export { versionOf } from './file-version';
export { findUp } from './find-up';
export { installedFolder } from './installed-folder';
export { isInside } from './is-inside';
export { jsxImportSourceOf } from './jsx-import-source';
export { isTailwindClass, judge } from './judge';
export { rowsByKey, spellingsOf } from './keys';
export { nearest, nearestSteps } from './nearest';
export { packEntry, type PackedModule } from './pack-entry';
export { themeWithPlainClasses } from './plain-classes';
export { printDeclarations } from './print-declarations';
export { readText, textOrEmpty, type Text } from './read-text';
export { resolveStylesheet, type Resolver, type Resolvers } from './resolve';
export { surveyEntry, type Survey } from './survey';
export { didYouMean, quote, type Correction, type Use, type Verdict } from './verdict';
export { writeIfChanged } from './write-file';
