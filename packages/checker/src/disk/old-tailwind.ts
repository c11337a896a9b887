import { sourceAt } from './source-text';

/** That script only ever serves Tailwind 3, with a config that only running the page would tell. */
export function loadsTailwind3(html: string): boolean {
  return /<script\b[^<>]*\/\/cdn\.tailwindcss\.com/i.test(html);
}

/** Whether a stylesheet has the `@tailwind` lines that version 4 dropped. */
export function hasOldDirectives(path: string): boolean {
  return /^\s*@tailwind\s+(base|components)/m.test(sourceAt(path));
}
