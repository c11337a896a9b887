import type { SourceFile, Theme } from '@csszyx/core';
import type { ClassUse, TransformSourceCodeOptions } from '../api';
import { applyReplacements } from '../emit/replacements';
import { JSX_FLAVORS, type JsxTraits } from '../jsx-flavor';
import { LimitExceeded } from '../lower/findings';
import type { Entry } from '../lower/leaf-classes';
import { mayBeTooLarge, topScope } from '../lower/literal';
import { limitPassedBy } from '../parse/limits';
import { emptyOutput, Result } from '../result';
import { mentionsIn } from '../sites/find';
import { areTagNames } from './probe';
import { endsUnstyled, tagNameBefore } from './tag';
import { compileLiteralValue, type Shortcut } from './value';

// The patterns that read a tag keep a stack that grows with its text.
const MAX_LENGTH = 500_000;

/**
 * Compiles a file with no syntax tree, if each mention of sz in it is an element's one style
 * attribute and holds only literal objects. That takes a third of the time. It gives `undefined` at
 * the first doubt, and otherwise the same classes and behaviour as the long way.
 */
export function compileLiteralFile(
  file: SourceFile,
  options: TransformSourceCodeOptions,
): Result | undefined {
  const { source } = file;
  // Mangling and the pragma depend on what stands around them.
  const needsTree = options.mangleMap !== undefined || source.includes('@jsxImportSource');
  if (needsTree || source.length > MAX_LENGTH) return undefined;

  const theme = options.theme ?? {};
  const jsx = JSX_FLAVORS[options.jsx ?? 'react'];
  const entries = new Set<Entry>();
  const shortcut: Shortcut = { scope: topScope(file, entries, theme), jsx, replacements: [] };
  const tags = compileTags(shortcut);
  if (!tags?.length || limitPassedBy(file) || !areTagNames(file, tags)) return undefined;
  const rewritten = applyReplacements(file, shortcut.replacements);
  const spellings = [...entries].flatMap((entry) => entry.spellings ?? []);
  const unplaced = { spellings, place: () => usesIn(file, theme, jsx) };
  return new Result(file, { ...emptyOutput(), rewritten, unplaced }, options);
}

/** Reads the file once more. A build asks only if a class is at fault. */
function usesIn(file: SourceFile, theme: Theme, jsx: JsxTraits): ClassUse[] {
  const uses: ClassUse[] = [];
  compileTags({ scope: topScope(file, uses, theme), jsx, replacements: [] });
  return uses;
}

/** Gives the end of each tag's name. */
function compileTags(shortcut: Shortcut): number[] | undefined {
  const { source } = shortcut.scope.file;
  const tags: number[] = [];
  try {
    for (const offset of mentionsIn(source)) {
      const nameEnd = tagNameBefore(source, offset);
      const end = nameEnd < 0 ? -1 : compileLiteralValue(shortcut, offset);
      if (mayBeTooLarge(end - offset) || !endsUnstyled(source, end)) return undefined;
      tags.push(nameEnd);
    }
  } catch (error) {
    if (error instanceof LimitExceeded) return undefined;
    throw error;
  }
  return tags;
}
