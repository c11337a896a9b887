import { parse, type Container } from 'postcss';
import { sourceAt } from '../disk/source-text';
import { oncePer } from '../memoize';
import { STYLESHEET } from '../project/listing';
import type { Styles } from '../project/styles';

const ROOT = /^(:root|html|:host)$/;

/** What plain CSS sets on the root under no condition. The entry has the last word. */
export const rootVariablesOf = oncePer(({ dependencies }: Styles): ReadonlyMap<string, string> => {
  const stylesheets = dependencies.filter((path) => STYLESHEET.test(path));
  return new Map(stylesheets.toReversed().flatMap(variablesInFile));
});

function variablesInFile(path: string): [string, string][] {
  try {
    return variablesIn(parse(sourceAt(path), { map: false }), false);
  } catch {
    // Sass, or CSS that is half written.
    return [];
  }
}

function variablesIn({ nodes = [] }: Container, isRoot: boolean): [string, string][] {
  return nodes.flatMap((node): [string, string][] => {
    if (node.type === 'decl') return isRoot && node.variable ? [[node.prop, node.value]] : [];
    if (node.type === 'atrule') return node.name === 'layer' ? variablesIn(node, isRoot) : [];
    const opensRoot = node.type === 'rule' && node.selectors.some((each) => ROOT.test(each));
    return opensRoot ? variablesIn(node, true) : [];
  });
}
