import type { Node } from '../parse/ast';

/** A node with the chain of nodes around it. */
export interface Path<T extends Node = Node> {
  readonly node: T;
  readonly parent?: Path;
}

/**
 * The innermost node at each of the ascending `offsets`. Going straight to where the text says
 * that something is costs a fifth of walking the tree.
 */
export function pathsAt(root: Path, offsets: readonly number[]): Path[] {
  let path = root;
  return offsets.map((offset) => {
    while (path.parent && !contains(path.node, offset)) path = path.parent;
    for (let node = childAt(path.node, offset); node; node = childAt(node, offset)) {
      path = { node, parent: path };
    }
    return path;
  });
}

export function childrenOf(path: Path): Path[] {
  const nodes = Object.values(path.node).flat().filter(isNode);
  return nodes.map((node) => ({ node, parent: path }));
}

function childAt(node: Node, offset: number): Node | undefined {
  // In `{ name }` the key and the value are the same text, and the value is the reference.
  if (node.type === 'Property' && node.shorthand) return node.value;
  for (const key in node) {
    const field: unknown = node[key as keyof Node];
    if (typeof field !== 'object' || field === null) continue;
    const child = Array.isArray(field) ? lastStartingBy(field, offset) : field;
    if (isNode(child) && contains(child, offset)) return child;
  }
  return undefined;
}

function lastStartingBy(nodes: readonly unknown[], offset: number): unknown {
  let low = 0;
  let high = nodes.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    const node = nodes[middle];
    // An array with holes has no order to search by.
    if (!isNode(node)) return nodes.find((each) => isNode(each) && contains(each, offset));
    if (node.start <= offset) low = middle;
    else high = middle - 1;
  }
  return nodes[low];
}

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null | undefined)?.type === 'string';
}

function contains(node: Node, offset: number): boolean {
  return node.start <= offset && offset < node.end;
}
