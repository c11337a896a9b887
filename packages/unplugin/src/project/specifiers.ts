// Loose on purpose: a match in a comment costs one look-up, and no file is parsed for its imports.
const ES_IMPORT = String.raw`from\s*|import\s*(?:\(\s*)?`;

function finderOf(keywords: string): (text: string) => string[] {
  const pattern = new RegExp(String.raw`\b(?:${keywords})(['"\`])([^'"\`\n:$]{1,300})\1`, 'g');
  return (text) => Array.from(text.matchAll(pattern), ([, , specifier = '']) => specifier);
}

/** What a module names after `import` and `from`. */
export const esImportsIn = finderOf(ES_IMPORT);

/** The same for any script or stylesheet, and so with `require()` and `@use`. */
export const importsIn = finderOf(String.raw`${ES_IMPORT}|require\(\s*|(?<=@)use\s*`);
