import type { Options } from './options';
import { createPlugin, type CompilerPlugin } from './webpack/plugin';

export type { CompilerPlugin, Options };

/** Compiles `sz` and hands its classes to Tailwind, for the `plugins` of a config of Rspack. */
export default function csszyx(options: Options = {}): CompilerPlugin {
  return createPlugin(options);
}
