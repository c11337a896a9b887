import { findIslands } from '../islands';
import { scanHtml, type HtmlPage } from '../scan-html';

/**
 * Finds every tag that a browser would. Template syntax is known only where it holds no tag, since
 * in a finished page `{{` and `${` are text.
 */
export function scanPage(source: string): HtmlPage {
  const islands = findIslands(source).filter(
    ({ start, end }) => !/<[a-z/]/i.test(source.slice(start, end)),
  );
  return scanHtml(source, islands);
}
