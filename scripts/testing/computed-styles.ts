/// <reference lib="dom" />
import type { Page } from 'playwright-core';

export interface StyleDifference {
  /** The element's opening tag on the expected page. */
  readonly element: string;
  readonly property: string;
  readonly actual: string | undefined;
  readonly expected: string | undefined;
}

interface ElementStyle {
  readonly tag: string;
  /** The values that differ from those of the first element, which keeps the transfer small. */
  readonly values: Record<string, string>;
}

/** Compares the elements that match `selector` on two pages, `::before` and `::after` included. */
export async function styleDifferences(
  actual: Page,
  expected: Page,
  selector: string,
): Promise<StyleDifference[]> {
  const [ours, theirs] = await Promise.all([
    readStyles(actual, selector),
    readStyles(expected, selector),
  ]);
  if (theirs.length === 0 || ours.length !== theirs.length) {
    throw new Error(`${selector} matches ${ours.length} elements, and ${theirs.length} expected.`);
  }
  return theirs.flatMap(({ tag, values }, index) => {
    const ourValues = ours[index]?.values ?? {};
    return Object.keys({ ...values, ...ourValues })
      .filter((property) => values[property] !== ourValues[property])
      .map((property) => ({
        element: tag,
        property,
        actual: ourValues[property] ?? ours[0]?.values[property],
        expected: values[property] ?? theirs[0]?.values[property],
      }));
  });
}

export function computedStyle(page: Page, selector: string, property: string): Promise<string> {
  return page
    .locator(selector)
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);
}

async function readStyles(page: Page, selector: string): Promise<ElementStyle[]> {
  const json = await page.evaluate((query) => {
    // Otherwise the two pages would be read at different moments of an animation.
    for (const animation of document.getAnimations()) animation.cancel();

    // Custom properties are most of the list, and they show only through the standard ones.
    const names = Array.from(getComputedStyle(document.body)).filter(
      (name) => !name.startsWith('--'),
    );
    const { origin } = location;
    let first: Record<string, string> | undefined;
    const styles = Array.from(document.querySelectorAll(query), (element) => {
      const values: Record<string, string> = {};
      for (const pseudo of ['', '::before', '::after']) {
        const style = getComputedStyle(element, pseudo);
        if (pseudo && style.content === 'none') continue;
        for (const name of names) {
          // Each page has a port of its own, which shows in resolved URLs.
          const value = style.getPropertyValue(name).replaceAll(origin, '');
          if (value !== first?.[pseudo + name]) values[pseudo + name] = value;
        }
      }
      first ??= values;
      return { tag: (element.cloneNode() as Element).outerHTML, values };
    });
    return JSON.stringify(styles);
  }, selector);
  return JSON.parse(json) as ElementStyle[];
}
