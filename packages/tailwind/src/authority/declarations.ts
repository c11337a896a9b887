import { parse, type Container } from 'postcss';
import { unescapeName } from '../unescape-name';

export interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly important: boolean;
  /** With `&` for the class: `&`, `&:hover`, `:where(& > :not(:last-child))`. */
  readonly selector: string;
  /** The at-rules around it, sorted: `@media (width >= 48rem)`. */
  readonly atRules: readonly string[];
}

const CLASS_SELECTOR = /\.((?:\\[\da-f]{1,6} ?|\\.|[\w\u0080-\uffff-])+)/gi;
const STYLES_NO_ELEMENT = /^(property|font-face|(-\w+-)?keyframes)$/;

/** The declarations in the CSS that Tailwind prints for a class. */
export function readDeclarations(css: string, className: string): Declaration[] {
  const declarations: Declaration[] = [];

  function visit(parent: Container, selector: string, atRules: readonly string[]): void {
    for (const node of parent.nodes ?? []) {
      if (node.type === 'decl') {
        const { prop: property, value } = node;
        const important = node.important ?? false;
        declarations.push({ property, value, important, selector, atRules });
      } else if (node.type === 'rule') {
        const own = selector
          ? nest(node.selector, selector)
          : node.selector.replace(CLASS_SELECTOR, (whole, name: string) =>
              unescapeName(name) === className ? '&' : whole,
            );
        visit(node, own, atRules);
      } else if (node.type === 'atrule' && !STYLES_NO_ELEMENT.test(node.name)) {
        visit(node, selector, [...atRules, `@${node.name} ${node.params}`.trim()].sort());
      }
    }
  }

  visit(parse(css, { map: false }), '', []);
  return declarations;
}

function nest(inner: string, outer: string): string {
  const parent = outer.includes(',') ? `:is(${outer})` : outer;
  const parts = inner.split(/(?<!\\)&/);
  return parts.length > 1 ? parts.join(parent) : `${parent} ${inner}`;
}

/** `declarationsOf`, for a version's `cssOf`. */
export function cachedDeclarations(
  cssOf: (className: string) => string | undefined,
): (className: string) => readonly Declaration[] {
  const cache = new Map<string, Declaration[]>();
  return (className) => {
    let declarations = cache.get(className);
    if (!declarations) {
      try {
        declarations = readDeclarations(cssOf(className) ?? '', className);
      } catch {
        // Tailwind prints an arbitrary value as it is, even one that is no CSS.
        declarations = [];
      }
      cache.set(className, declarations);
    }
    return declarations;
  };
}
