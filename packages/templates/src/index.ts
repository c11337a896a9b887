export { sourceOffset, type Attribute } from './attributes';
export type { IslandRole } from './island-role';
export { findIslands, isRazorFile, type Island } from './islands';
export { readSzText, type SzText } from './read-sz-text';
export { scanHtml, type EndTag, type HtmlPage, type StartTag } from './scan-html';
