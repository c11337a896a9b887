import type { CatalogueEntry } from './entry';

/** What it takes the project's Tailwind or its bundler to find. */
export const PROJECT_DIAGNOSTICS = {
  'unknown-key': {
    severity: 'error',
    summary: 'A key is no sz key and no utility of the project.',
  },
  'unknown-variant': {
    severity: 'error',
    summary: 'A key that holds an object, or a part of a class, is no variant of the project.',
  },
  'unknown-value': {
    severity: 'error',
    summary: 'Tailwind has no CSS for this value of the key.',
  },
  'unknown-class': {
    severity: 'error',
    summary: 'A class has no CSS. The build reports it only under a variant, the checker always.',
  },
  'misplaced-value': {
    severity: 'error',
    summary: "A value gives CSS, but for another key's property, as in `{ color: 'center' }`.",
  },
  'variant-as-name': {
    severity: 'warn',
    summary: "One of the project's variants stands where a container or group name is read.",
  },
  'ambiguous-token': {
    severity: 'warn',
    summary: 'A theme token is named like a keyword, such as `--color-nowrap`.',
  },
  'foreign-class': {
    severity: 'warn',
    summary: 'Of several entry stylesheets, only one further from the file has CSS for a class.',
  },
  'unscannable-class': {
    severity: 'error',
    summary: 'Tailwind has CSS for a class, but cannot read the class from any source.',
  },
  'unscanned-class': {
    severity: 'error',
    summary: 'A class was first met after the scan, and is not in the CSS that was built.',
  },
  'mangle-conflict': {
    severity: 'error',
    summary: 'A stylesheet or code that the scan did not see depends on a name that was mangled.',
  },
  'missing-entry': {
    severity: 'error',
    summary: 'No stylesheet of the project imports Tailwind.',
  },
  'broken-entry': {
    severity: 'error',
    summary: 'An entry stylesheet fails to load, so no class can be checked.',
  },
  'unused-entry': {
    severity: 'error',
    summary: 'The app, or one of its pages, uses `sz` but imports no entry stylesheet.',
  },
  'missing-tailwind-plugin': {
    severity: 'error',
    summary: 'An entry stylesheet went through the bundler without Tailwind running on it.',
  },
} as const satisfies Record<string, CatalogueEntry>;
