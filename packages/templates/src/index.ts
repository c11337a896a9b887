export { sourceOffset, type Attribute } from './attributes';
export { compileTemplate } from './compile-template';
export { isTemplate, mayHoldSzAttribute, TEMPLATE_EXTENSIONS } from './file-kinds';
export type { IslandRole } from './island-role';
export { findIslands, isRazorFile, type Island } from './islands';
export { readSzText, type SzText } from './read-sz-text';
export { scanHtml, type EndTag, type HtmlPage, type StartTag } from './scan-html';
export { createHtmlCompiler, type HtmlCompiler } from './html/compile-page';
export { escapeAttribute, escapeComment } from './html/escape';
export { indentationAt, lineEndOf, withOwnLines, withSpaceBefore } from './html/lines';
export { finishPage, readPage, type Page } from './html/page';
export {
  isAntiFlashStyle,
  isBrowserScript,
  isRunTimeScript,
  makesSzAtRunTime,
  setsSz,
  styleTextOf,
} from './html/run-time-tags';
export { scanTaggedHtml } from './hosts/tagged-html';
export { TemplateTree } from './layer/tree';
export { isObjectText, objectInString } from './markup/static-sz';
export { unclosed } from './markup/tag';
export { cook } from './markup/template-literal';
export { scanTemplate } from './scan-template';
export type * from './template';
export { hasRelativeUrl, hrefOf, isLinked, urlOf } from './html/urls';
