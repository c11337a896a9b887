import {
  evaluate,
  isNothing,
  isStringType,
  leavesOf,
  narrow,
  reading,
} from '@csszyx/compiler/syntax';
import type { Unknown } from '../read/term';
import type { Script } from '../script';
import { passesBuild } from './segments';

/**
 * How sure it is that a value is a class string, which `sz` and `_sz` take as a helper does. A value
 * is `named` for one if it is called `className`. An object would mean something else to them.
 */
export type Certainty = 'string' | 'named' | 'none';

export function certaintyOf({ node, scope }: Unknown, { evaluation, lexicon }: Script): Certainty {
  if (node.type === 'SpreadElement' || node.type === 'SequenceExpression') return 'none';
  const value = narrow(evaluate(node, reading(evaluation, scope.module, scope.path)));
  const each = leavesOf(value).map((leaf): Certainty => {
    if (isNothing(leaf)) return 'string';
    if (leaf.kind === 'literal') {
      return typeof leaf.value === 'string' && passesBuild(leaf.value, lexicon) ? 'string' : 'none';
    }
    if (leaf.kind !== 'runtime' || leaf.seen.length > 0) return 'none';
    if (leaf.type && isStringType(leaf.type)) return 'string';
    return leaf.isLowered && !scope.module.file.source.includes('ClassValue') ? 'named' : 'none';
  });
  return each.includes('none') ? 'none' : each.includes('named') ? 'named' : 'string';
}
