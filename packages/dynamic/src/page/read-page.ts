/// <reference lib="dom" />
import { classesIn, isRoot, RESTATED, soleOwnersOf } from '../selectors';

/** What the stylesheets of a page hold. */
export interface Page {
  /** The classes that have a rule in Tailwind's layer. */
  readonly utilities: Set<string>;
  /** Every class that a selector names. */
  readonly named: Set<string>;
  /** Variables of the theme, and `@property --x` or `@keyframes x` for each of those rules. */
  readonly definitions: Set<string>;
  /** Whether a sheet of another origin could not be read. */
  isPartial: boolean;
}

interface Place {
  readonly inUtilities?: boolean;
  readonly isConditional?: boolean;
}

/** The sheets that apply to the document, now. */
export function pageSheets(): CSSStyleSheet[] {
  return Array.from(document.styleSheets).filter(
    ({ disabled, media }) => !disabled && /^(all|screen)?$/.test(media?.mediaText ?? ''),
  );
}

export function readPage(sheets: readonly CSSStyleSheet[]): Page {
  const page: Page = {
    utilities: new Set(),
    named: new Set(),
    definitions: new Set(),
    isPartial: false,
  };

  function readSheet(sheet: CSSStyleSheet, place: Place): void {
    try {
      readRules(sheet.cssRules, place);
    } catch {
      page.isPartial = true;
    }
  }

  // Rules are told apart by their fields, as a test's DOM has few of their constructors.
  function readRules(rules: CSSRuleList, place: Place): void {
    for (const rule of Array.from(rules)) {
      if ('selectorText' in rule) readStyle(rule as CSSStyleRule, place);
      else if ('findRule' in rule && 'name' in rule)
        define(`@keyframes ${String(rule.name)}`, place);
      else if ('inherits' in rule && 'name' in rule)
        define(`@property ${String(rule.name)}`, place);
      else if ('styleSheet' in rule) {
        const { styleSheet, layerName } = rule as CSSImportRule;
        if (styleSheet) readSheet(styleSheet, layerName ? inLayer(layerName, place) : place);
      } else if ('cssRules' in rule && (rule as CSSMediaRule).conditionText !== RESTATED) {
        const inner =
          'name' in rule ? inLayer(String(rule.name), place) : { ...place, isConditional: true };
        readRules((rule as CSSGroupingRule).cssRules, inner);
      }
    }
  }

  function readStyle({ selectorText, style }: CSSStyleRule, place: Place): void {
    for (const name of classesIn(selectorText)) page.named.add(name);
    if (place.inUtilities) for (const name of soleOwnersOf(selectorText)) page.utilities.add(name);
    if (isRoot(selectorText)) for (const name of Array.from(style)) define(name, place);
  }

  function define(name: string, { isConditional }: Place): void {
    if (!isConditional) page.definitions.add(name);
  }

  for (const sheet of sheets) readSheet(sheet, {});
  return page;
}

function inLayer(name: string, place: Place): Place {
  return /(^|\.)utilities$/.test(name) ? { ...place, inUtilities: true } : place;
}
