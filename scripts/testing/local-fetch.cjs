// Preloaded into tools that call home, as `next dev` does to ask for its latest version.
const { fetch } = globalThis;

/** @type {typeof fetch} */
globalThis.fetch = (input, init) => {
  const { hostname } = new URL(input instanceof Request ? input.url : input);
  return ['', '127.0.0.1', 'localhost'].includes(hostname)
    ? fetch(input, init)
    : Promise.reject(new Error(`Tests fetch from localhost only, not from ${hostname}.`));
};
