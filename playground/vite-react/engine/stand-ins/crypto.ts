/** The compiler hashes only the tokens of `szRecover`, and a browser has no synchronous hash. */
export function createHash(): never {
  throw new Error('`szRecover` is for server rendering, which needs a real build. Take it out.');
}
