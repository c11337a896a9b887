export const REVERSE_REASONS = {
  'needs-runtime': 'Only the csszyx runtime can tell which classes this value gives.',
  'runtime-value': 'No plain `style` entry is sure to give the same CSS as this runtime value.',
  'may-be-object': 'An item may be an sz object, so a csszyx helper still reads it.',
  'no-merger': 'Without a helper that merges the same way, `_szMerge` still does it.',
  'variants-differ': 'Neither `cva` nor `tv` is sure to give the same classes as this `szv`.',
  'variants-library': '`szv` needs class-variance-authority or tailwind-variants to turn into.',
  'variants-shared': 'Another file may use this `szv` in a way that `cva` and `tv` do not allow.',
  'csszyx-import': 'The file still imports from csszyx.',
  'script-sets-sz': 'A script in the page writes `sz`, so the browser script stays.',
} as const;
