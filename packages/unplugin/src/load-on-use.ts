import { createRequire } from 'node:module';

/**
 * A dependency that most builds never need. Each takes 10 to 40 ms to load, and a small app's whole
 * build takes a second.
 */
export function loadOnUse<Module>(name: string): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= createRequire(import.meta.url)(name) as Module);
}
