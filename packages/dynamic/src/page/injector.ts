/// <reference lib="dom" />
import { reportOnce, reportRejected } from '../report';
import { currentSource, loadGenerator } from '../source';
import { isMarker } from '../selectors';
import type { Source } from '../state';
import { createOutput } from './output';
import { pageSheets, readPage, type Page } from './read-page';

/** Keeps a page supplied with the CSS for the classes that it is told of. */
export interface Injector {
  want(classes: readonly string[]): void;
  ready(): Promise<void>;
}

/** Past this many classes, old ones that are on no element are dropped. */
const CLASS_LIMIT = 5000;

export function createInjector(): Injector {
  const output = createOutput();
  /** The last that was asked for comes last. */
  const wanted = new Set<string>();
  /** How many of them came since the last update. */
  let newCount = 0;
  let limit = CLASS_LIMIT;
  let source: Source | undefined;
  let sheets: readonly CSSStyleSheet[] = [];
  let page: Page | undefined;
  let written = '';
  let work = Promise.resolve();
  let isScheduled = false;
  let hasFailed = false;

  /** The calls of one render share an update. With Tailwind loaded, it ends before the paint. */
  function schedule(): void {
    if (isScheduled) return;
    isScheduled = true;
    work = work.then(update, update);
    work.catch((error: Error) => {
      hasFailed = true;
      reportOnce(error.message);
    });
  }

  async function update(): Promise<void> {
    isScheduled = hasFailed = false;
    source = currentSource();
    if (wanted.size > limit) sweep();
    newCount = 0;
    const { utilities } = currentPage();
    if ([...wanted].every((name) => utilities.has(name) || isMarker(name))) return write('');
    const generator = await loadGenerator(source);
    const { css, rejected } = await generator.generate([...wanted], currentPage());
    write(css);
    rejected.forEach(reportRejected);
  }

  function write(css: string): void {
    if (css !== written) output.write((written = css));
  }

  function currentPage(): Page {
    haveSheetsChanged();
    return (page ??= readPage(sheets));
  }

  function haveSheetsChanged(): boolean {
    const now = pageSheets().filter((sheet) => !output.owns(sheet));
    if (now.length === sheets.length && now.every((sheet, at) => sheet === sheets[at]))
      return false;
    sheets = now;
    page = undefined;
    return true;
  }

  function sweep(): void {
    const inUse = new Set<string>();
    for (const { classList } of Array.from(document.querySelectorAll('[class]'))) {
      classList.forEach((name) => inUse.add(name));
    }
    // The new ones may be for elements that are not in the document yet.
    for (const name of [...wanted].slice(0, -(CLASS_LIMIT / 2 + newCount))) {
      if (!inUse.has(name)) wanted.delete(name);
    }
    limit = Math.max(CLASS_LIMIT, wanted.size + CLASS_LIMIT / 2);
  }

  // A route or a hot update may add or take away the very rules that ours were fitted to.
  const follow = (): void => {
    if (haveSheetsChanged()) schedule();
  };
  new MutationObserver(follow).observe(document, { childList: true, subtree: true });
  document.addEventListener('load', follow, true);

  return {
    want(classes) {
      for (const name of classes) {
        if (!wanted.delete(name)) newCount++;
        wanted.add(name);
      }
      if (newCount > 0 || hasFailed || source !== currentSource()) schedule();
    },
    ready: () => work,
  };
}
