/// <reference lib="dom" />
import { bindingOf, setAttribute } from './attributes';
import { appendTo, svgTwins } from './children';
import type { Child, Props } from './types/nodes';

const SVG = 'http://www.w3.org/2000/svg';

/** No HTML tag has a capital, so that covers `clipPath`, `feBlend` and their like. */
const SVG_TAG =
  /^(svg|g|defs|desc|symbol|use|image|switch|m?path|rect|circle|ellipse|(poly)?line|polygon|text|tspan|marker|mask|pattern|stop|filter|view|metadata|set|animate)$|^[a-z]+[A-Z]/;

/** What to take from `className` and `xlink:href`. */
const OLD_SPELLING = /(?<=^class)name$|^xlink:/i;

export function buildElement(
  tag: string,
  { children, ...attributes }: Props,
  inSvg?: true,
): Element {
  const namespace = attributes.xmlns ?? ((inSvg ?? SVG_TAG.test(tag)) && SVG);
  const element = (
    namespace ? document.createElementNS(namespace as string, tag) : document.createElement(tag)
  ) as HTMLElement;
  const isSvg = namespace === SVG;
  const modifiers: (() => void)[] = [];

  for (const written in attributes) {
    const value = attributes[written];
    if (value === null || value === undefined || written === 'key') continue;
    const name = (isSvg ? written : written.toLowerCase()).replace(OLD_SPELLING, '');
    const binding = bindingOf(name, value);
    if (binding) modifiers.push(() => binding(element, value, name));
    else setAttribute(element, name, value);
  }
  const parent = tag === 'template' ? (element as HTMLTemplateElement).content : element;
  appendTo(parent, children as Child, isSvg && tag !== 'foreignObject');
  // Last, so that one which sets the value of a `select` finds its options.
  for (const modify of modifiers) modify();

  if (!namespace && /^(a|script|style|title)$/.test(tag)) {
    svgTwins.set(element, () =>
      buildElement(tag, { ...attributes, children: element.childNodes }, true),
    );
  }
  return element;
}
