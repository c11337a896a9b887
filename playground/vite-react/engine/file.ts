import type { SourceFile } from '@csszyx/core';
import { languageOf } from './language';

export interface EditedFile extends SourceFile {
  readonly isHtml: boolean;
  /** Each place in the file is ahead of the editor's by this much. */
  readonly shift: number;
}

const BEFORE_OBJECT = '<div sz={';
// The line end closes a `//` comment.
const AFTER_OBJECT = '\n}>Hello, sz</div>';

/** The editor's text as a file that a build could meet. A bare object gets an element. */
export function fileOf(text: string): EditedFile {
  const language = languageOf(text);
  const isHtml = language === 'html';
  const [before, after] = language === 'object' ? [BEFORE_OBJECT, AFTER_OBJECT] : ['', ''];
  const filename = isHtml ? 'index.html' : 'app.tsx';
  return { filename, source: before + text + after, isHtml, shift: before.length };
}
