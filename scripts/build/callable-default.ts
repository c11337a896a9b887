import { appendFileSync } from 'node:fs';
import type { Options } from 'tsup';

const CALLABLE_DEFAULT = `
{
  const main = module.exports.default ?? module.exports;
  module.exports = Object.assign(main, module.exports, { default: main });
}
`;

/** Makes `require('csszyx/vite')` the default export itself, with every export as a property. */
export function callableDefault(): NonNullable<Options['plugins']>[number] {
  const paths: string[] = [];
  return {
    name: 'callable-default',
    renderChunk(_code, { path, exports }) {
      if (this.format === 'cjs' && exports?.includes('default')) paths.push(path);
      return undefined;
    },
    // Appended last, since the exports are assigned only after this plugin has seen the chunk.
    buildEnd() {
      if (this.format !== 'cjs') return;
      for (const path of paths.splice(0)) appendFileSync(path, CALLABLE_DEFAULT);
    },
  };
}
