import type { Finding, Span } from '@csszyx/core';
import type { Replacement } from '../host';
import type { Script, TemplateProblem } from '../template';
import { valueOf, type Tag } from './tag';

export function scriptOf(tag: Tag, { start, end }: Span): Script {
  const lang = valueOf(tag, 'lang');
  const language = lang === 'tsx' ? lang : lang === 'ts' || lang === 'typescript' ? 'ts' : 'jsx';
  return { start, end, language };
}

export function insertion(at: number, text: string): Replacement {
  return { start: at, end: at, text };
}

/** Before all else, but after a byte order mark. */
export function atTop(source: string, text: string): Replacement {
  return insertion(source.startsWith('\ufeff') ? 1 : 0, text);
}

/** For markup in a language such as Pug, which a preprocessor would read after us. */
export function refuseLanguage(source: string, block: Span, language: string): TemplateProblem[] {
  const use = /(?<![\w$.-])(sz\s*=|(_sz|_szMerge|szr|szcn)\()|:sz\b/;
  const at = source.slice(block.start, block.end).search(use);
  const finding: Finding = {
    code: 'unsupported-template',
    message: `This template is written in ${language}, where sz cannot be compiled.`,
    help: 'Write it in HTML, or call `_sz({ … })` in the script and give the result to `class`.',
  };
  return at < 0 ? [] : [{ finding, start: block.start + at, end: block.start + at + 2 }];
}
