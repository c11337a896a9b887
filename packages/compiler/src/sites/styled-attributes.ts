import { attributeName } from '../emit/attribute';
import type { Ast } from '../parse/ast';

/** An element's `sz` and class attributes. They become one, where the last of them stands. */
export interface Styled {
  readonly element: Ast.JSXOpeningElement;
  readonly attributes: readonly Ast.JSXAttribute[];
  readonly last: Ast.JSXAttribute;
  /** `class` if the element has one, else the name that the JSX's flavor has for it. */
  readonly name: string;
}

export function styledAttributes(
  element: Ast.JSXOpeningElement,
  usual = 'className',
): Styled | undefined {
  const attributes = element.attributes.filter(
    (each): each is Ast.JSXAttribute =>
      each.type === 'JSXAttribute' && /^(sz|class|className)$/.test(attributeName(each)),
  );
  const last = attributes.at(-1);
  const name = attributes.map(attributeName).findLast((each) => each !== 'sz') ?? usual;
  return last && { element, attributes, last, name };
}
