import { RECOVERED } from './guard';
import { guardNames, guardSubjects, shortNamesIn } from './selectors';
import { hydrationState } from './state';

// `:where` adds no specificity, so each sheet keeps its own cascade.
const INSIDE = `:where([${RECOVERED}] *)`;
const OUTSIDE = `:where(:not([${RECOVERED}] *))`;
const ROOT = /^:root(, :host)?$/;

/** Adds a stylesheet of the running build to a page of another, for recovered subtrees only. */
export function loadScopedStylesheet(url: string): Promise<void> {
  const loaded = (hydrationState().stylesheets ??= new Map<string, Promise<void>>());
  const loading = loaded.get(url) ?? load(url);
  loaded.set(url, loading);
  loading.catch(() => loaded.delete(url));
  return loading;
}

async function load(url: string): Promise<void> {
  const link = document.createElement('link');
  // Under this `media` it loads, but styles nothing until it is scoped.
  Object.assign(link, { rel: 'stylesheet', crossOrigin: '', media: 'not all', href: url });
  link.setAttribute(RECOVERED, '');
  try {
    await new Promise((resolve, reject) => {
      link.onload = resolve;
      link.onerror = () => reject(new Error(`${url} did not load.`));
      document.head.append(link);
    });
    const { sheet } = link;
    if (!sheet?.cssRules.length) throw new Error(`${url} holds no CSS.`);
    separate(sheet, pageSheets(new URL(link.href).origin));
    sheet.media.mediaText = '';
  } catch (error) {
    link.remove();
    throw error;
  }
}

/** One that scripts may not read is taken to be a third party's, unless it lies beside ours. */
function pageSheets(ourOrigin: string): CSSStyleSheet[] {
  const sheets = Array.from(document.styleSheets).filter(
    ({ ownerNode }) => !(ownerNode as Element).hasAttribute(RECOVERED),
  );
  for (const sheet of sheets) {
    if (!rulesOf(sheet) && sheet.href?.startsWith(`${ourOrigin}/`)) {
      throw new Error(`${sheet.href} cannot be read. Link it with \`crossorigin\`.`);
    }
  }
  return sheets;
}

function rulesOf(parent: CSSStyleSheet | CSSRule | null): CSSRule[] | undefined {
  try {
    return Array.from((parent as Partial<CSSStyleSheet>).cssRules ?? []);
  } catch {
    return undefined;
  }
}

function allRules(parent: CSSStyleSheet | CSSRule | null): CSSRule[] {
  return (rulesOf(parent) ?? []).flatMap((rule) => [
    rule,
    ...allRules(rule instanceof CSSImportRule ? rule.styleSheet : rule),
  ]);
}

function isStyle(rule: CSSRule): rule is CSSStyleRule {
  return rule instanceof CSSStyleRule;
}

/** `@keyframes spin` or `@property --x`: what no selector can confine. */
function globalName({ cssText }: CSSRule): string | undefined {
  return /^@(keyframes|property) \S+/.exec(cssText)?.[0];
}

function declarations({ style }: CSSStyleRule): [name: string, text: string][] {
  return Array.from(style, (name) => [name, `${name}:${style.getPropertyValue(name)}`]);
}

/**
 * Edits both builds' rules in place, so that a short name has our meaning on the elements of
 * recovered subtrees, and the page's own on all others.
 */
function separate(sheet: CSSStyleSheet, page: readonly CSSStyleSheet[]): void {
  const ours = allRules(sheet);
  const theirs = page.flatMap(allRules);
  const names = new Set(ours.filter(isStyle).flatMap((rule) => shortNamesIn(rule.selectorText)));
  const defined = new Set<string | undefined>();

  for (const rule of theirs) {
    if (!isStyle(rule)) defined.add(globalName(rule));
    else if (ROOT.test(rule.selectorText)) {
      for (const [, text] of declarations(rule)) defined.add(text);
    } else {
      const guarded = guardNames(rule.selectorText, names, OUTSIDE);
      if (guarded !== rule.selectorText) rule.selectorText = guarded;
    }
  }
  defined.delete(undefined);
  // Once one value of a variable is set on the container, so must be those under a media query.
  const changed = ours
    .filter(isStyle)
    .flatMap((rule) => (ROOT.test(rule.selectorText) ? declarations(rule) : []))
    .flatMap(([name, text]) => (name.startsWith('--') && !defined.has(text) ? name : []));

  for (const rule of ours) {
    if (!isStyle(rule)) {
      if (defined.has(globalName(rule))) remove(rule);
    } else if (ROOT.test(rule.selectorText)) {
      // A variable that is unchanged is inherited, and with it any override such as a dark theme.
      for (const [name] of declarations(rule)) {
        if (!changed.includes(name)) rule.style.removeProperty(name);
      }
      rule.selectorText = `[${RECOVERED}]`;
    } else rule.selectorText = guardSubjects(guardNames(rule.selectorText, names, INSIDE), INSIDE);
  }
}

function remove(rule: CSSRule): void {
  const parent = (rule.parentRule as CSSGroupingRule | null) ?? rule.parentStyleSheet;
  parent?.deleteRule(Array.from(parent.cssRules).indexOf(rule));
}
