/// <reference lib="dom" />

/** The classes that the last `sz` gave an element, without those that it had already. */
const ADDED = Symbol();

type Styled = Element & { [ADDED]?: readonly string[] };

/** Replaces an element's `sz` with its classes. A bad one is reported, and changes no class. */
export function styleElement(element: Styled, compile: (text: string) => string[]): void {
  const text = element.getAttribute('sz');
  if (text === null) return;
  // First, so that the style which hides `[sz]` lets go of a bad element too.
  element.removeAttribute('sz');
  try {
    let classes = compile(text);
    if (element.hasAttribute('class')) {
      const { classList } = element;
      const earlier = element[ADDED];
      if (earlier) classList.remove(...earlier);
      classes = classes.filter((name) => !classList.contains(name));
      classList.add(...classes);
    } else if (classes[0]) element.setAttribute('class', classes.join(' '));
    element[ADDED] = classes;
  } catch (error) {
    // The text comes apart, since the console would take a `%c` in the message for a directive.
    console.error(`csszyx: ${(error as Error).message} of this sz:`, text, element);
  }
}
