/// <reference lib="dom" />

/** The one stylesheet that we add to a page. It comes after all of the page's own. */
export interface Output {
  write(css: string): void;
  owns(sheet: CSSStyleSheet): boolean;
}

export function createOutput(): Output {
  // Only a test's DOM lacks them: every browser that Tailwind 4 supports has constructed sheets.
  return Array.isArray(document.adoptedStyleSheets) ? constructedSheet() : styleElement();
}

/** No Content Security Policy restricts one, and no framework's hydration sees it. */
function constructedSheet(): Output {
  const sheet = new CSSStyleSheet();
  return {
    write(css) {
      sheet.replaceSync(css);
      const adopted = document.adoptedStyleSheets;
      if (css && !adopted.includes(sheet)) document.adoptedStyleSheets = [...adopted, sheet];
    },
    owns: () => false,
  };
}

function styleElement(): Output {
  const style = document.createElement('style');
  return {
    write(css) {
      style.textContent = css;
      document.head.append(style);
    },
    owns: (sheet) => sheet === style.sheet,
  };
}
