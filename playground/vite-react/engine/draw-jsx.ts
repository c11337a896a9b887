import {
  attributeExpression,
  attributeName,
  attributeText,
  childrenOf,
  type Ast,
  type Module,
  type Node,
  type Path,
} from '@csszyx/compiler/syntax';
import { _szMerge } from '@csszyx/runtime';
import { createElement, Fragment, type ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import type { Picture } from './api';
import { readValue, type Reader } from './read-value';

/** React would run these, or refuse them as data. */
const NOT_MARKUP = /^(on[A-Z].*|ref|key|children|dangerouslySetInnerHTML)$/;

const PARTIAL =
  'Your code is read, never run: here an unknown condition is false, and an unknown value is left out.';
const EMPTY = 'Nothing to show yet. Write an element, or an object such as `{ p: 4 }`.';
const REFUSED =
  'This cannot be rendered. If there is no diagnostic, look for a `style` that is no object, or children in an `<input>`.';

/** The markup of every JSX element in a file. */
export function drawJsx(module: Module): Omit<Picture, 'stylesheet'> {
  const evaluation = { importModule: () => undefined, known: new Map() };
  const reader = { module, evaluation, isPartial: false };
  try {
    const html = renderToStaticMarkup(group(elementsIn(module.root, reader)));
    return { html, caveat: !html ? EMPTY : reader.isPartial ? PARTIAL : undefined };
  } catch {
    // In a build, React's own message is only a number.
    return { html: '', caveat: REFUSED };
  }
}

function group(children: ReactNode[]): ReactNode {
  return createElement(Fragment, null, ...children);
}

function elementsIn(path: Path, reader: Reader): ReactNode[] {
  const { node } = path;
  if (node.type !== 'JSXElement' && node.type !== 'JSXFragment') {
    return childrenOf(path).flatMap((child) => elementsIn(child, reader));
  }
  const children = node.children
    .map((child) => drawChild({ node: child, parent: path }, reader))
    .filter((child) => child !== '');
  if (node.type === 'JSXFragment') return [group(children)];
  const { name, attributes } = node.openingElement;
  // A component is not run. Most hand their `className` and children to one element.
  const isTag = name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name);
  reader.isPartial ||= !isTag;
  const props = propsOf(attributes, path, reader);
  return [createElement(isTag ? name.name : 'div', props, ...children)];
}

function drawChild(path: Path, reader: Reader): ReactNode {
  const { node } = path;
  const branch = (next: Node): ReactNode => drawChild({ node: next, parent: path }, reader);
  switch (node.type) {
    case 'JSXText':
      return node.value.replace(/^\s*\n\s*|\s*\n\s*$/g, '');
    case 'JSXEmptyExpression':
      return '';
    case 'JSXExpressionContainer':
      return branch(node.expression);
    case 'ConditionalExpression':
      return branch(readValue(node.test, path, reader) ? node.consequent : node.alternate);
    case 'LogicalExpression':
      if (node.operator !== '&&') break;
      return readValue(node.left, path, reader) ? branch(node.right) : '';
    case 'JSXElement':
    case 'JSXFragment':
      return group(elementsIn(path, reader));
    default:
  }
  const value = readValue(node, path, reader);
  if (typeof value === 'string' || typeof value === 'number') return value;
  // The element in `items.map(…)` is drawn once.
  return group(elementsIn(path, reader));
}

function propsOf(
  attributes: readonly Ast.JSXAttributeItem[],
  scope: Path,
  reader: Reader,
): Record<string, unknown> {
  const entries = attributes.flatMap((attribute): [string, unknown][] => {
    if (attribute.type === 'JSXSpreadAttribute') {
      return Object.entries(readValue(attribute.argument, scope, reader) ?? {});
    }
    const name = attributeName(attribute);
    const expression = attributeExpression(attribute);
    const text = attributeText(attribute, reader.module);
    if (NOT_MARKUP.test(name)) return [];
    if (text !== undefined || !expression) return [[name, text ?? true]];
    return [[name, (isStyle(name) ? readStyle : readValue)(expression, scope, reader)]];
  });
  const styles = entries.filter(([name]) => isStyle(name)).map(([, value]) => value);
  const others = entries.filter(([name]) => !isStyle(name) && !NOT_MARKUP.test(name));
  // A plain `className` is left to the cascade, as it is in an app.
  const isPlain = typeof styles[0] === 'string' && !entries.some(([name]) => name === 'sz');
  const className = isPlain ? styles[0] : _szMerge(...(styles as Parameters<typeof _szMerge>));
  return { ...Object.fromEntries(others), className: className || undefined };
}

function isStyle(name: string): boolean {
  return /^(sz|class|className)$/.test(name);
}

/** A call that cannot be read, such as `cn(…)`, is taken to merge its arguments. */
function readStyle(node: Node, scope: Path, reader: Reader): unknown {
  const value = readValue(node, scope, reader);
  if (value !== undefined || node.type !== 'CallExpression') return value;
  return node.arguments.map((argument) => readStyle(argument, scope, reader));
}
