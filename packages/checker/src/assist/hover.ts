import type { SourceFile } from '@csszyx/core';
import type { Checker } from '../checker';
import type { Hover } from './results';
import { readClassesNear, stylesFor, subjectsOf } from './subject';
import { annotatedCss } from './theme-values';

/** A variant's key stands for every class under it, and `prose` is 400 lines. */
const MOST_LINES = 80;

/** The CSS of the class, the key or the value at `offset`. */
export async function hover(
  checker: Checker,
  file: SourceFile,
  offset: number,
): Promise<Hover | undefined> {
  const { editor, rootFontSize } = checker.settingsOf(file.filename);
  const styles = editor.hover ? await stylesFor(checker, file) : undefined;
  if (!styles) return undefined;
  const tailwind = styles.authority;
  const subject = subjectsOf(file, readClassesNear(file, offset, checker), tailwind).find(
    ({ start, end }) => start <= offset && offset <= end,
  );
  const classes = [...new Set(subject?.classes())].filter((name) => tailwind.hasCss(name));
  if (!subject || classes.length === 0) return undefined;

  const lines = classes.flatMap((name) => annotatedCss(name, tailwind, rootFontSize).split('\n'));
  const rest = lines.length - MOST_LINES;
  const shown = rest > 1 ? [...lines.slice(0, MOST_LINES), `/* ${rest} more lines */`] : lines;
  return { start: subject.start, end: subject.end, classes, markdown: codeBlock(shown.join('\n')) };
}

function codeBlock(css: string): string {
  // A class such as `content-['```']` must not end the block.
  const longest = Math.max(2, ...(css.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}css\n${css}\n${fence}`;
}
