import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Generator } from './generator';

export function readStockTheme(): string {
  return readFileSync(createRequire(import.meta.url).resolve('tailwindcss/theme.css'), 'utf8');
}

/** A bundler cannot be asked to import a stylesheet as text in any one way, so it becomes a module. */
export const stockTheme: Generator = {
  path: 'packages/dynamic/src/generate/stock-theme.generated.ts',
  generate() {
    const css = readStockTheme()
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(/\s+/g, ' ');
    return `/*! The \`theme.css\` of Tailwind CSS | MIT License | Copyright (c) Tailwind Labs, Inc. */
      export const STOCK_THEME: string = ${JSON.stringify(css.trim())};`;
  },
};
