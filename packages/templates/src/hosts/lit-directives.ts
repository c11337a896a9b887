import { pathsAt, type Ast, type Module } from '@csszyx/compiler/syntax';
import { importedNames } from '../markup/imported-names';
import type { CodePart, TemplateElement, TemplateProblem } from '../template';

const DIRECTIVES = /^lit(-html)?\/directives\//;

/** As a class, each means what its argument does. */
const TRANSPARENT = /^(classMap|ifDefined|live)$/;
/** Only lit can get at the value of these. */
const OPAQUE = /^(until|guard|asyncReplace|asyncAppend|keyed|cache)$/;

/** Gives a function that sees through lit's directives in the `class` beside an `sz`. */
export function readDirectives(
  module: Module,
  problems: TemplateProblem[],
): (element: TemplateElement) => TemplateElement {
  const directives = importedNames(module, DIRECTIVES);

  function readPart(part: CodePart): CodePart {
    const call = callAt(module, part);
    const name = (call?.callee.type === 'Identifier' && directives.get(call.callee.name)) || '';
    const [argument] = call?.arguments ?? [];
    if (argument && TRANSPARENT.test(name))
      return { ...part, start: argument.start, end: argument.end };
    if (OPAQUE.test(name)) {
      const message = `The classes of \`${name}()\` cannot be joined with those of \`sz\`.`;
      const help = 'Take `sz` off, and give the directive the styles, with `_sz({ … })`.';
      const { start, end } = part;
      problems.push({ start, end, finding: { code: 'unsupported-template', message, help } });
    }
    return part;
  }

  return (element) => {
    if (directives.size === 0 || !element.attributes.some(({ name }) => name === 'sz'))
      return element;
    const attributes = element.attributes.map((attribute) => {
      if (attribute.name !== 'class') return attribute;
      const parts = attribute.parts.map((part) => (part.kind === 'code' ? readPart(part) : part));
      return { ...attribute, parts };
    });
    return { ...element, attributes };
  };
}

function callAt({ root }: Module, { start, end }: CodePart): Ast.CallExpression | undefined {
  const call = pathsAt(root, [start])[0]?.parent?.node;
  return call?.type === 'CallExpression' && call.end === end ? call : undefined;
}
