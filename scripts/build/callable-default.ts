import type { OutputPlugin, RenderedChunk } from 'rollup';

const CALLABLE_DEFAULT = `
{
  const main = module.exports.default ?? module.exports;
  module.exports = Object.assign(main, module.exports, { default: main });
}
`;

/** Makes `require('csszyx/vite')` the default export itself, with every export as a property. */
export function callableDefault({ exports }: RenderedChunk): string {
  return exports.includes('default') ? CALLABLE_DEFAULT : '';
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
