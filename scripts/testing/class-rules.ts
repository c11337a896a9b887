/// <reference lib="dom" />
import type { Page } from 'playwright-core';

/**
 * For each element that matches `selector`, the CSS rules that name one of its classes, sorted.
 * That class is written `&`, so two spellings of one utility give equal rules.
 */
export function rulesOfElements(page: Page, selector: string): Promise<string[][]> {
  return page.evaluate((query) => {
    const CLASS = /\.(?:\\[\da-f]{1,6} ?|\\.|[\w-]|\P{ASCII})+/u;
    const rulesByClass = new Map<string, string[]>();

    // A minifier joins the selectors of equal rules. Commas inside brackets do not part them.
    function selectorsOf(list: string): string[] {
      const selectors = [''];
      let depth = 0;
      for (const token of list.match(/\\.|"(?:\\.|[^"])*"|./gsu) ?? []) {
        if (token === '(' || token === '[') depth++;
        if (token === ')' || token === ']') depth--;
        selectors.push(token === ',' && depth === 0 ? '' : selectors.pop() + token);
      }
      return selectors.map((text) => text.trimStart());
    }

    function collect(rule: CSSRule, context: string): void {
      if (rule instanceof CSSStyleRule) {
        // The browser has dropped every declaration, as it does for `[clipPath:inset(0)]`.
        if (rule.style.length === 0 && rule.cssRules.length === 0) return;
        const body = rule.cssText.slice(rule.selectorText.length);
        for (const text of selectorsOf(rule.selectorText)) {
          const name = CLASS.exec(text)?.[0];
          if (!name) continue;
          const known = rulesByClass.get(name) ?? [];
          rulesByClass.set(name, [...known, context + text.replaceAll(name, '&') + body]);
        }
      } else if (rule instanceof CSSGroupingRule) {
        const header = rule.cssText.slice(0, rule.cssText.indexOf('{'));
        for (const child of Array.from(rule.cssRules)) collect(child, context + header);
      }
    }

    for (const sheet of Array.from(document.styleSheets)) {
      for (const rule of Array.from(sheet.cssRules)) collect(rule, '');
    }
    return Array.from(document.querySelectorAll(query), ({ classList }) => {
      const rules = Array.from(classList, (name) => rulesByClass.get(`.${CSS.escape(name)}`) ?? []);
      return [...new Set(rules.flat())].sort();
    });
  }, selector);
}
