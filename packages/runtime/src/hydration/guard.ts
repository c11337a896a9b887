import { getRuntimeConfig } from '../config';
import { debug, hydrationState, report, type HydrationError } from './state';

/** On the element that holds a subtree which the client rendered anew. */
export const RECOVERED = 'data-sz-recovered';

function pageChecksum(): string | undefined {
  if (typeof document === 'undefined') return undefined;
  return document.documentElement.getAttribute('data-sz-checksum') ?? undefined;
}

/** Whether the page's `<html>` has this checksum: by default, that of the running code's build. */
export function verifyMangleChecksum(expected = hydrationState().build?.checksum): boolean {
  return expected !== undefined && pageChecksum() === expected;
}

/**
 * Call it before hydrating, and hydrate only if it gives true. If the page is from another build,
 * it reports that and, under `strictHydration`, aborts the whole page. It never changes the page.
 */
export function startHydration(): boolean {
  if (typeof document === 'undefined') return true;
  const state = hydrationState();
  const element = document.documentElement;
  state.errorsAtStart = state.errors?.length ?? 0;
  if (verifyMangleChecksum()) debug(`the page and the script are of build ${pageChecksum()}.`);
  else {
    const error = { type: 'checksum_mismatch', message: mismatchMessage(), element };
    if (getRuntimeConfig().strictHydration) abortHydration(element, error);
    else report(error, 'warn');
  }
  return !isHydrationAborted(element);
}

function mismatchMessage(): string {
  const page = pageChecksum();
  const own = hydrationState().build?.checksum;
  if (!own) {
    return "this script does not know its build. Import `startHydration` straight from 'csszyx', in a file that the plugin compiles.";
  }
  return page
    ? `the page is from build ${page} and this script from build ${own}, so their classes differ. Purge the cache that serves the older one.`
    : `the page has no data-sz-checksum on <html>, and this script is from build ${own}. Purge an old page from its cache, or let the plugin see the <html>.`;
}

/** Ends what `startHydration` began, and gives the errors since then. */
export function endHydration(): HydrationError[] {
  const state = hydrationState();
  const errors = getHydrationErrors().slice(state.errorsAtStart ?? Infinity);
  state.errorsAtStart = undefined;
  debug(`hydration ended. Errors: ${errors.length}.`);
  return errors;
}

/** Reports an error, and marks the element's subtree as not to be hydrated. The DOM is untouched. */
export function abortHydration(element: Element, error: HydrationError): void {
  (hydrationState().aborted ??= new WeakSet()).add(element);
  report({ element, ...error }, getRuntimeConfig().strictHydration ? 'error' : 'warn');
}

/** Whether the element, by default `<html>`, lies in an aborted subtree and was not recovered. */
export function isHydrationAborted(element?: Element): boolean {
  const { aborted } = hydrationState();
  if (!aborted) return false;
  for (let at: Element | null = element ?? document.documentElement; at; at = at.parentElement) {
    if (aborted.has(at)) return true;
    if (at.hasAttribute(RECOVERED)) break;
  }
  return false;
}

/** A copy of every error so far, the oldest first. */
export function getHydrationErrors(): HydrationError[] {
  return [...(hydrationState().errors ?? [])];
}
