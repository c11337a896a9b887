import type { HtmlPage, StartTag } from '@csszyx/templates';

// Django's `blocktrans`, and `trans` of Jinja and Twig. Django's `{% trans "text" %}` has no end.
const BOUND = /^\{%[-+~]?\s*(end)?(?:block)?trans(?:late)?\b/;

/** The tags inside a message. Its markup is its key, so any edit would lose its translations. */
export function translatedTags(source: string, { tags, islands }: HtmlPage): Set<StartTag> {
  const found = new Set<StartTag>();
  let opening: number | undefined;
  let next = 0;
  for (const { start, end } of islands) {
    const bound = BOUND.exec(source.slice(start, end));
    if (!bound) continue;
    for (let tag = tags[next]; tag && tag.start < start; tag = tags[++next]) {
      if (bound[1] && opening !== undefined && tag.start > opening) found.add(tag);
    }
    opening = bound[1] ? undefined : start;
  }
  return found;
}
