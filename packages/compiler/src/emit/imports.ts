import { quote } from '../evaluate/test';
import type { Module } from '../source/module';
import type { Edit } from './code';

export function helpersIn(edits: readonly Edit[]): Set<string> {
  const helpers = new Set<string>();
  for (const { code } of edits) {
    for (const part of code) {
      if (typeof part !== 'string' && part.kind === 'helper') helpers.add(part.name);
    }
  }
  return helpers;
}

interface Imports {
  readonly helpers: ReadonlySet<string>;
  readonly runtimeModule: string | undefined;
  readonly themeModule: string | undefined;
  readonly isEsModule: boolean | undefined;
}

export function importStatements(
  module: Module,
  { helpers, runtimeModule, themeModule, isEsModule }: Imports,
): string {
  if (helpers.size === 0 && !themeModule) return '';
  const required = !isEsModule && isCommonJs(module);
  let statements = '';
  if (themeModule) {
    statements += required ? `require(${quote(themeModule)}); ` : `import ${quote(themeModule)}; `;
  }
  if (helpers.size > 0) {
    const names = `{ ${[...helpers].sort().join(', ')} }`;
    const from = quote(runtimeModule ?? defaultRuntimeModule(module));
    statements += required
      ? `const ${names} = require(${from}); `
      : `import ${names} from ${from}; `;
  }
  return statements;
}

// A file that imports `@csszyx/runtime` may belong to a package that lacks `csszyx`.
function defaultRuntimeModule({ root }: Module): string {
  const importsRuntime = root.node.body.some(
    (node) => node.type === 'ImportDeclaration' && node.source.value.startsWith('@csszyx/runtime'),
  );
  return importsRuntime ? '@csszyx/runtime/internal' : 'csszyx/internal';
}

function isCommonJs({ root, file }: Module): boolean {
  return (
    !root.node.body.some(({ type }) => /^(Import|Export)/.test(type)) &&
    /\brequire\(|\bmodule\.exports\b|\bexports\.\w+\s*=/.test(file.source)
  );
}
