import type { Ast, Path } from '@csszyx/compiler/syntax';
import { surroundingsOf, type Edit } from './edits';

const MARKER =
  /(?:\{\/\* @sz-todo: (?:(?!\*\/).)* \*\/\}|\/\* @sz-todo: (?:(?!\*\/).)* \*\/|\/\/ @sz-todo: .*)\s*$/;

/** A comment that speaks of the next line must stay next to it. */
const LINE_PRAGMA = /(@ts-|-next-line|prettier-ignore).*\s*$/;

/** The edit that makes an element's `@sz-todo` comment list these classes, or takes it away. */
export function todoComment(
  { node, parent }: Path<Ast.JSXOpeningElement>,
  classes: readonly string[],
  { source, eol }: { source: string; eol: string },
): Edit | undefined {
  const end = node.start;
  const reach = source.slice(Math.max(0, end - 4000), end);
  const present = reach.includes('@sz-todo') ? (MARKER.exec(reach)?.[0] ?? '') : '';
  const start = end - present.length;
  if (classes.length === 0) return present ? { start, end, text: '' } : undefined;

  const note = `@sz-todo: ${classes
    .join(', ')
    .replaceAll('*/', '*\\/')
    .replace(/[\u2028\u2029]/g, ' ')}`;
  const { before } = surroundingsOf(source, { start, end: start });
  const hasOwnLine =
    before.trim() === '' && !LINE_PRAGMA.test(reach.slice(0, reach.length - present.length));
  const owner = parent?.parent?.node.type;
  const lineEnd = hasOwnLine ? eol + before : '';
  // A space in JSX is text, so a comment on the element's own line touches it.
  if (owner === 'JSXElement' || owner === 'JSXFragment')
    return { start, end, text: `{/* ${note} */}${lineEnd}` };
  return { start, end, text: hasOwnLine ? `// ${note}${lineEnd}` : `/* ${note} */ ` };
}
