import type { TemplateAttribute, TemplateElement } from '@csszyx/templates';
import type { SkipReason } from '../reasons';

// SVG's own elements, such as `linearGradient`, start in lower case too.
const ELEMENT = /^[a-z][a-zA-Z\d]*$/;
const BUILT_IN = /^(component|slot|template|transition|teleport|suspense|script|style)$/;

export function isClass({ name }: TemplateAttribute): boolean {
  return name === 'class' || name === 'className';
}

/** The value of an attribute that holds no code. */
export function staticText({ parts: [only, other] }: TemplateAttribute): string | undefined {
  return only?.kind === 'text' && !other ? only.text : undefined;
}

/** Why none of the classes of an element can move to `sz`. */
export function obstacleOf({ name, attributes }: TemplateElement): SkipReason | undefined {
  const isElement = ELEMENT.test(name) && !BUILT_IN.test(name);
  if (!isElement || attributes.some((each) => each.name === 'is')) return 'template-component';
  const classes = attributes.filter(isClass);
  if (classes.some((each) => staticText(each) === undefined)) return 'template-class-binding';
  return classes.length > 1 ? 'html-repeated-attribute' : undefined;
}

/**
 * The classes in the selectors of a file's `<style>` blocks. A host's own tools look for them in
 * `class`, and call the rule unused otherwise.
 */
export function classesInStyles(source: string): Set<string> {
  const blocks = source.match(/<style\b[^]*?(?=<\/style|$)/gi) ?? [];
  const names = blocks.join('\n').match(/(?<=\.)(?:[\w-]|\\.)+/g) ?? [];
  return new Set(names.map((name) => name.replace(/\\(.)/g, '$1')));
}

/** Svelte's `class:flex={on}` takes the class away, even if `class` has it. */
export function isToggled(name: string, { attributes }: TemplateElement): boolean {
  return attributes.some(({ written }) => written === `class:${name}`);
}
