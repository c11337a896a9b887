import { appendFileSync } from 'node:fs';
import type { OutputPlugin } from 'rollup';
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

// export { csszyx as default };   export { c as default, type Options } from './chunks/vite.cjs';
const DEFAULT_EXPORT = /^export \{[^}]*?\b([\w$]+) as default\b[^}]*\}( from '.+')?;$/m;

/** Says the same in the `.d.cts`. TypeScript adds the other exports to what `export =` names. */
export const callableDefaultTypes: OutputPlugin = {
  name: 'callable-default-types',
  renderChunk(code, { isEntry }) {
    const [, name, from] = DEFAULT_EXPORT.exec(code) ?? [];
    if (!isEntry || !name) return null;
    const binding = from ? `import { ${name} as _default }${from};\n` : '';
    return `${code}\n${binding}// @ts-ignore\nexport = ${from ? '_default' : name};`;
  },
};
