import { getRuntimeConfig } from '../config';
import { isHydrationAborted, RECOVERED, verifyMangleChecksum } from './guard';
import { debug, report } from './state';
import { loadScopedStylesheet } from './stylesheet';
import { pageManifest, TOKEN, verifyRecoveryToken } from './token';

/** Renders a component into the empty `container`. `old` is the server's element that it replaces. */
type Render = (container: HTMLElement, old: Element) => unknown;

export interface RecoveryOptions {
  /** The URL of this build's entry stylesheet, as from `import url from './app.css?url'`. */
  readonly stylesheet: string;
  /** By the name of the component whose outermost element has the `szRecover`. */
  readonly components: Readonly<Record<string, Render>>;
}

const started = /* @__PURE__ */ new WeakSet<Element>();

/**
 * Renders anew each aborted subtree that has a valid token, if `allowCSRRecovery` is on. It gives
 * their containers, and never rejects: a subtree that fails is reported, and stays as it was.
 */
export async function recoverSubtrees({
  stylesheet,
  components,
}: RecoveryOptions): Promise<HTMLElement[]> {
  if (!getRuntimeConfig().allowCSRRecovery) {
    debug('nothing is recovered, since `allowCSRRecovery` is off.');
    return [];
  }
  const manifest = pageManifest();
  const recoveries: Promise<HTMLElement[]>[] = [];
  let outer: Element | undefined;

  for (const element of Array.from(document.querySelectorAll(`[${TOKEN}]`))) {
    if (started.has(element)) outer = element;
    if (outer?.contains(element) || !isHydrationAborted(element)) continue;
    const { tokenData, error } = verifyRecoveryToken(element, manifest);
    if (!tokenData) {
      const message = `a subtree stays as the server sent it, since ${error}`;
      report({ type: 'invalid_token', message, element }, 'warn');
      continue;
    }
    const { component } = tokenData;
    const render = Object.hasOwn(components, component) ? components[component] : undefined;
    if (!render) {
      debug(`${component} is not recovered, since \`components\` does not name it.`);
      continue;
    }
    started.add((outer = element));
    recoveries.push(recover(element, { component, render, stylesheet }));
  }
  return (await Promise.all(recoveries)).flat();
}

async function recover(
  element: Element,
  { component, render, stylesheet }: { component: string; render: Render; stylesheet: string },
): Promise<HTMLElement[]> {
  const container = document.createElement('div');
  container.setAttribute(RECOVERED, '');
  container.style.display = 'contents';
  // Between the first render and its paint, so the page never shows both subtrees or neither.
  const observer = new MutationObserver(() => {
    observer.disconnect();
    element.remove();
  });
  try {
    if (!verifyMangleChecksum()) await loadScopedStylesheet(stylesheet);
    element.after(container);
    observer.observe(container, { childList: true });
    await render(container, element);
    debug(`${component} is rendered on the client.`);
    return [container];
  } catch (error) {
    observer.disconnect();
    container.replaceWith(element);
    started.delete(element);
    const message = `${component} stays as the server sent it. ${String(error)}`;
    report({ type: 'recovery_failed', message, element }, 'error');
    return [];
  }
}
