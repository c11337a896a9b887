export interface Conditions {
  readonly isDark: boolean;
  /** Every element counts as hovered, for those who have no mouse. */
  readonly isHovered: boolean;
}

/** The frame's sandbox runs no script, and this policy lets it load nothing. */
export const EMPTY_PAGE = `<!doctype html><html lang="en"><title>Preview</title>
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">`;

/** These may open a connection that no policy covers. */
const CONNECTS = 'link, meta, base, script, iframe, frame, object, embed';

// In the first layer, so that any class wins.
const STAGE = `@layer theme {
  body { min-height: 100vh; display: flex; flex-direction: column; gap: 1rem }
  body { align-items: safe center; justify-content: safe center }
  html { background: light-dark(#f8fafc, #0b1020) }
}
@layer components { body { padding: 1rem } }`;

export interface Frame {
  showMarkup(html: string): void;
  showStyles(stylesheet: string, conditions: Conditions): void;
}

/** Takes over a frame that has loaded `EMPTY_PAGE`. */
export function createFrame(page: Document): Frame {
  // Found now, since markup such as `<img name="body">` hides the document's own members.
  const root = page.documentElement;
  const style = page.head.appendChild(page.createElement('style'));
  page.addEventListener('click', (event) => {
    if ((event.target as Element).closest('a, area')) event.preventDefault();
  });

  return {
    showMarkup: (html) => root.lastElementChild?.replaceWith(inertBody(html)),
    showStyles(stylesheet, conditions) {
      style.textContent = underConditions(stylesheet, conditions) + STAGE;
      root.style.colorScheme = conditions.isDark ? 'dark' : 'light';
    },
  };
}

function inertBody(html: string): HTMLElement {
  // A parsed document runs and loads nothing. With `<body>` first, a `<style>` stays in the body.
  const { body } = new DOMParser().parseFromString(`<!doctype html><body>${html}`, 'text/html');
  for (const element of body.querySelectorAll(CONNECTS)) element.remove();
  for (const element of body.querySelectorAll('[autofocus]')) element.removeAttribute('autofocus');
  // Browsers look up a link's host as soon as the pointer is on it.
  for (const link of body.querySelectorAll('a[href], area[href]')) link.setAttribute('href', '#');
  return body;
}

function underConditions(stylesheet: string, { isDark, isHovered }: Conditions): string {
  const [always, never] = ['(width >= 0px)', '(width < 0px)'];
  const css = stylesheet.replaceAll('(prefers-color-scheme: dark)', isDark ? always : never);
  if (!isHovered) return css;
  // It matches every element, and weighs as much as `:hover`.
  return css.replaceAll('(hover: hover)', always).replace(/(?<!\\):hover\b/g, ':nth-child(n)');
}
