/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

const READY = 'sz-ready';

/** Past this many changes, as while the page is parsed, one search of it all is the quicker. */
const MANY_CHANGES = 100;

/**
 * Calls `style` for each element that has an `sz`, now and whenever one appears. An observer runs
 * before the next paint and before the parser's next script, so neither meets an unstyled element.
 */
export function watchDocument(style: (element: Element) => void): void {
  const styleWithin = (root: ParentNode): void => root.querySelectorAll('[sz]').forEach(style);

  const styleChange = ({ type, target, addedNodes }: MutationRecord): void => {
    for (const node of type === 'attributes' ? [target] : addedNodes) {
      // `instanceof` would refuse an element that was made in another frame.
      if (node.nodeType !== 1) continue;
      style(node as Element);
      if (node !== target) styleWithin(node as Element);
    }
  };

  const update = (changes?: MutationRecord[]): void => {
    if (changes && changes.length < MANY_CHANGES) changes.forEach(styleChange);
    else {
      // Or each `sz` that is removed would be recorded as a change.
      observer.disconnect();
      styleWithin(document);
      // The document, and not the body: that may be yet to come, or be swapped for another.
      observer.observe(document, { subtree: true, childList: true, attributeFilter: ['sz'] });
      // A custom element may have answered its new classes with more markup.
      styleWithin(document);
    }
    // Unlike `add`, this leaves the attribute alone if the class is there.
    (document.body as HTMLElement | null)?.classList.toggle(READY, true);
  };

  const observer = new MutationObserver(update);
  update();
}
