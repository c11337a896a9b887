import { isFunction, type Ast, type Node } from '../parse/ast';
import type { Path } from '../source/path';
import type { ElementReach } from './mangling';

/** Nodes that give their operand on unchanged, or in a list of children. */
const PASSES_ON =
  /^((Conditional|Logical|Array|Parenthesized|TSAs|TSSatisfies|TSNonNull|TypeCast)Expression|JSXExpressionContainer|JSXFragment)$/;

export function reachOf(path: Path<Ast.JSXOpeningElement>): ElementReach {
  const szAttributes = path.node.attributes.filter(
    (each) => each.type === 'JSXAttribute' && each.name.name === 'sz',
  );
  return { reachesDom: goesStraightToDom(path), szAttributes };
}

/**
 * Whether the element's `className` goes to the DOM with no code in between. A component can read
 * it as a prop, and whoever is handed an element can read it too: `<Slot><a sz={…} /></Slot>` may
 * merge `children.props.className` with classes of its own.
 */
function goesStraightToDom({ node, parent }: Path<Ast.JSXOpeningElement>): boolean {
  return isDomTag(node) && parent !== undefined && isRenderedAsItIs(parent);
}

/** A custom element has code of its own, like a component. */
function isDomTag({ name }: Ast.JSXOpeningElement): boolean {
  return name.type === 'JSXIdentifier' && /^[a-z][a-zA-Z\d]*$/.test(name.name);
}

function isRenderedAsItIs({ parent }: Path): boolean {
  if (!parent) return false;
  const { node } = parent;
  if (node.type === 'JSXElement') {
    return isFragment(node) ? isRenderedAsItIs(parent) : isDomTag(node.openingElement);
  }
  if (node.type === 'ReturnStatement' || isFunction(node)) return isReturnedToRenderer(parent);
  return PASSES_ON.test(node.type) && isRenderedAsItIs(parent);
}

function isFragment({ openingElement: { name } }: Ast.JSXElement): boolean {
  const last: Node = name.type === 'JSXMemberExpression' ? name.property : name;
  return last.type === 'JSXIdentifier' && last.name === 'Fragment';
}

/** A component's result goes to the renderer. That of a `map` callback or a render prop may not. */
function isReturnedToRenderer(path: Path): boolean {
  let func = path;
  while (func.parent && !isFunction(func.node)) func = func.parent;
  const outer = func.parent;
  if (outer?.node.type === 'JSXExpressionContainer') return false;
  if (outer?.node.type !== 'CallExpression') return true;
  const { callee } = outer.node;
  const method = callee.type === 'MemberExpression' ? callee.property : callee;
  // `memo` and `forwardRef` make a component of the function. Any other call gives its result.
  const wraps = method.type === 'Identifier' && /^(memo|forwardRef|observer)$/.test(method.name);
  return wraps || isRenderedAsItIs(outer);
}
