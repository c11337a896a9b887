import { helperOf, isWrapper, type Ast, type Node, type Path } from '@csszyx/compiler/syntax';
import type { Range } from '../api';
import { commentsIn, lostComments } from '../edit/comments';
import type { SkipReason } from '../reasons';
import { ownMerge, takesList, type Combiner } from './combiners';
import { listOf, startWalk } from './items';
import { meaningOf } from './meaning';
import { onOneLine } from './one-line';
import { fitsTemplate, printAttributeValue } from './print-terms';
import { scopeOf, type ReverseFile } from './reverse-file';
import { rewriteSite, type Rewrite } from './rewrite';
import { atLevel, LEVEL } from './terms';

type Call = Path<Ast.CallExpression>;

export const HELPER_RULES = new Map<string, 'join' | 'merge'>([
  ...['_sz', '_sz2', '_sz3', 'szr'].map((name) => [name, 'join'] as const),
  ...['_szMerge', 'szcn'].map((name) => [name, 'merge'] as const),
]);

export function reverseCall(file: ReverseFile, scope: Call, rule: 'join' | 'merge'): void {
  const reason = rewriteCall(file, scope, rule);
  if (reason) file.draft.skip(reason, scope.node.start);
}

/** Puts a call of the user's own helper back on one line, once its arguments are strings. */
export function tidyCall(file: ReverseFile, scope: Call): void {
  const { draft } = file;
  const { node } = scope;
  const text = draft.textOf(node);
  if (text === draft.source.slice(node.start, node.end)) return;
  if (takesList(helperOf(node.callee, scopeOf(file, scope)))) {
    draft.replace(node, onOneLine(text, node, file));
  }
}

function rewriteCall(
  file: ReverseFile,
  scope: Call,
  rule: 'join' | 'merge',
): SkipReason | undefined {
  const { draft } = file;
  const { node } = scope;
  const walk = startWalk({ file, scope, mode: 'argument' });
  const meaning = meaningOf(node.arguments, walk);
  if (typeof meaning === 'string') return meaning;

  const start = draft.source.indexOf('(', node.callee.end) + 1;
  const item = listOf(node.arguments, { start, end: node.end - 1 }, walk);
  const lastResort: Combiner = {
    name: draft.textOf(node.callee),
    merge: rule === 'merge' ? ownMerge(file) : undefined,
    use: () => {},
  };
  const around = scope.parent?.node;
  const isArgument =
    around?.type === 'CallExpression' && takesList(helperOf(around.callee, scopeOf(file, scope)));
  const canSplice =
    rule === 'join' && isArgument && !item.list.includes('//') && item.list.trim() !== '';
  const outer = canSplice ? { name: '', use: () => {} } : undefined;
  const rewrite = rewriteSite({ walk, item, meaning, rule, lastResort, outer });
  if (!rewrite) return 'unproven';

  rewrite.combiner?.use();
  const comments = lostComments(draft.textOf(node), rewrite.text);
  const [range, text] = (!comments && simplified(rewrite, scope, file)) || [
    node,
    comments + onOneLine(atLevel(rewrite, levelNeeded(scope)), node, file),
  ];
  draft.replace(range, text);
  draft.countClasses(meaning.uses.length, meaning.uses.length);
  return rewrite.reason;
}

/** A string needs none of the brackets that a call did. */
function simplified(
  { classes, text }: Rewrite,
  { node, parent }: Call,
  file: ReverseFile,
): [Range, string] | undefined {
  if (classes === undefined || !parent) return undefined;
  const { source } = file.draft;
  const around = parent.node;
  const [before, after] = [source[node.start - 1], source[node.end]];
  const bracketed = { start: node.start - 1, end: node.end + 1 };
  if (around.type === 'JSXExpressionContainer' && parent.parent?.node.type === 'JSXAttribute') {
    if (commentsIn(source.slice(around.start, around.end)).length > 0) return undefined;
    return [around, printAttributeValue(classes, file.jsxQuote, file.style.quote)];
  }
  if (around.type === 'Property' && around.key === node && before === '[' && after === ']') {
    return /^["']/.test(text) ? [bracketed, text] : undefined;
  }
  const isUntagged = parent.parent?.node.type !== 'TaggedTemplateExpression';
  if (around.type === 'TemplateLiteral' && isUntagged && before === '{' && after === '}') {
    const fits = fitsTemplate(classes) && !classes.includes('\\');
    return fits ? [{ ...bracketed, start: node.start - 2 }, classes] : undefined;
  }
  return undefined;
}

/** How tightly an expression must bind to stand where this call does. */
function levelNeeded({ node, parent }: Path): number {
  const around: Node | undefined = parent?.node;
  if (!around) return LEVEL.conditional;
  if (around.type === 'ConditionalExpression')
    return around.test === node ? LEVEL.or : LEVEL.conditional;
  if (around.type === 'MemberExpression')
    return around.object === node ? LEVEL.tight : LEVEL.conditional;
  const isOperator =
    /^(Binary|Logical|Unary|Await)Expression$/.test(around.type) || isWrapper(around);
  return isOperator ? LEVEL.tight : LEVEL.conditional;
}
