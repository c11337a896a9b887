import selectorParser, { type Node } from 'postcss-selector-parser';
import { Unsupported } from './unsupported';

/** What a class's selector asks of the element that has the class. */
export interface Subject {
  /** Each as a pseudo-class: `:hover`, `:is([open])`. */
  readonly states: readonly string[];
  /** `::before`, or nothing. */
  readonly pseudoElement: string;
  readonly specificity: number;
}

const MARKER = /\.(?:\w+\\:)?(group|peer)(?![\w-])/;

/** Reads a selector in which `&` stands for the class. */
export function subjectOf(selector: string): Subject {
  const marker = MARKER.exec(selector)?.[1];
  if (marker) {
    throw new Unsupported(
      `has no class names, so no element can be marked as the \`${marker}\``,
      "Keep the state in React, and choose with it: `tw(['p-2', isOpen && 'p-4'])`.",
    );
  }
  const alternatives = selectorParser().astSync(selector).nodes;
  const subjects = alternatives.map(({ nodes }) => readCompound(nodes));
  const [first] = subjects;
  if (!first || subjects.length === 1) return first ?? readCompound([]);
  if (subjects.some(({ pseudoElement }) => pseudoElement)) throw otherElements();
  const either = subjects.map(({ states }) => states.join('') || '*').join(', ');
  return { ...first, states: [`:is(${either})`] };
}

function readCompound(nodes: readonly Node[]): Subject {
  const start = nodes.findLastIndex(({ type }) => type === 'combinator') + 1;
  const own = nodes.slice(start);
  const context = nodes.slice(0, start).join('').trimStart();
  if (!own.some(({ type }) => type === 'nesting') || context.includes('&')) throw otherElements();
  const texts = own.filter(({ type }) => type !== 'nesting').map((node) => String(node).trim());
  const isElement = (text: string): boolean => /^(::|:(before|after)$)/.test(text);
  const at = texts.findIndex(isElement);
  if (at >= 0 && at < texts.length - 1) throw new Unsupported('has no states of pseudo-elements');
  const states = texts
    .filter((text) => !isElement(text))
    .map((text) => (text.startsWith(':') ? text : `:is(${text})`));
  return {
    states: context ? [`:is(${context}*)`, ...states] : states,
    pseudoElement: texts[at]?.replace(/^:+/, '::') ?? '',
    specificity: specificityOf(nodes),
  };
}

function otherElements(): Unsupported {
  return new Unsupported(
    'has no selectors for other elements',
    'Style those elements themselves. In place of `space-*`, use `gap-*`.',
  );
}

function specificityOf(nodes: readonly Node[]): number {
  const weights = nodes.map((node) => {
    if (node.type === 'pseudo' && /^:(is|not|has)$/.test(node.value)) {
      return Math.max(0, ...node.nodes.map((argument) => specificityOf(argument.nodes)));
    }
    if (node.type === 'pseudo') return node.value === ':where' ? 0 : 100;
    if (node.type === 'class' || node.type === 'attribute') return 100;
    return node.type === 'id' ? 10_000 : node.type === 'tag' ? 1 : 0;
  });
  return weights.reduce((sum, weight) => sum + weight, 0);
}
