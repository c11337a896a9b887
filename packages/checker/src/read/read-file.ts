import { transformOxc } from '@csszyx/compiler';
import { attributeName, createModule, parseWithOxc, pathsAt } from '@csszyx/compiler/syntax';
import type { SourceFile } from '@csszyx/core';
import type { ClassList, ClassToken, Reading, ReadOptions } from './reading';
import { writtenText } from './written-text';

/** Finds all that a file gives to be judged. It knows nothing of Tailwind. */
export function readFile(file: SourceFile, options: ReadOptions = {}): Reading {
  const { uses, diagnostics, dependencies } = transformOxc(file.source, file.filename, options);
  const rest = { styles: [], ownClasses: new Set<string>(), dependencies: [...dependencies] };
  return { lists: attributeLists(file), uses, diagnostics, ...rest };
}

function attributeLists(file: SourceFile): ClassList[] {
  const parsed = parseWithOxc(file);
  if (parsed.kind === 'failure') return [];
  const offsets = Array.from(file.source.matchAll(/\bclass(Name)?=/g), ({ index }) => index);
  return pathsAt(createModule(file, parsed.program).root, offsets).flatMap(({ parent }) => {
    const node = parent?.node;
    if (node?.type !== 'JSXAttribute' || node.value?.type !== 'Literal') return [];
    if (!/^class(Name)?$/.test(attributeName(node))) return [];
    const inner = { start: node.value.start + 1, end: node.value.end - 1 };
    const attribute = { quote: file.source.charAt(inner.end), isJsx: true };
    const { text, offsetOf, spell } = writtenText(file.source, inner, { attribute });
    const tokens = Array.from(text.matchAll(/(\s*)(\S+)/g), (match): ClassToken => {
      const [whole, gap = '', name = ''] = match;
      const end = offsetOf(match.index + whole.length);
      const span = { start: offsetOf(match.index + gap.length), end };
      return {
        name,
        span,
        spell: (other) => spell(other, span),
        removal: gap ? { start: offsetOf(match.index), end } : undefined,
        variable: undefined,
        inSz: false,
        conditions: [],
        stringStart: inner.start,
        layer: undefined,
      };
    });
    return [{ kind: 'element', tokens, fragments: [] }];
  });
}
