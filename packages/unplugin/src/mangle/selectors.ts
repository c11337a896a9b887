import type Postcss from 'postcss';
import type { Root } from 'postcss';
import type SelectorParser from 'postcss-selector-parser';
import type { ClassName, Selector } from 'postcss-selector-parser';
import { loadOnUse } from '../load-on-use';
import type { Plan } from './plan';

const postcss = loadOnUse<typeof Postcss>('postcss');
const selectorParser = loadOnUse<typeof SelectorParser>('postcss-selector-parser');

export function parseStylesheet(css: string, path: string): Root {
  return postcss().parse(css, { from: path, map: false });
}

/** Calls `edit` with each list of selectors in a stylesheet, and writes back what it gives. */
function editSelectors(root: Root, edit: (list: SelectorParser.Root) => void): void {
  const parser = selectorParser()(edit);
  const edited = (list: string): string => (list.includes('.') ? parser.processSync(list) : list);
  root.walk((node) => {
    if (node.type === 'rule') {
      // `12.5%` is no class.
      const isKeyframe = node.parent?.type === 'atrule' && /keyframes$/i.test(node.parent.name);
      if (!isKeyframe) node.selector = edited(node.selector);
    } else if (node.type === 'atrule' && node.name === 'scope') {
      // (.card) to (.content)
      node.params = postcss()
        .list.space(node.params)
        .map((part) => (part.startsWith('(') ? `(${edited(part.slice(1, -1))})` : part))
        .join(' ');
    }
  });
}

export function selectedClasses(root: Root): Set<string> {
  const names = new Set<string>();
  editSelectors(root, (list) => void list.walkClasses(({ value }) => void names.add(value)));
  return names;
}

/** Renames in place. No rule moves, and no selector's specificity changes. */
export function renameSelectors(root: Root, { map, doubled }: Plan): void {
  const renamedIn = (selector: Selector): ClassName[] => {
    const nodes: ClassName[] = [];
    selector.walkClasses((node) => void (Object.hasOwn(map, node.value) && nodes.push(node)));
    return nodes;
  };
  const rename = (node: ClassName): void => {
    node.value = map[node.value] ?? node.value;
  };

  editSelectors(root, (list) => {
    for (const selector of [...list.nodes]) {
      const nodes = renamedIn(selector);
      const twice = nodes.filter(({ value }) => doubled.has(value));
      for (const node of nodes) if (!twice.includes(node)) rename(node);
      if (twice.length === 1 && twice[0]?.parent === selector) {
        // .p-4:hover → .p-4:hover, .z:hover
        const copy = selector.clone();
        renamedIn(copy).forEach(rename);
        list.insertAfter(selector, copy);
        continue;
      }
      // Inside `:not()`, or beside another, a copy of the selector would match other elements.
      for (const node of twice) {
        const either = `:is(${String(node).trim()},.${map[node.value]})`;
        node.replaceWith(selectorParser().string({ value: either, spaces: node.spaces }));
      }
    }
  });
}
