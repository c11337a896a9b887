/** Matches in every file that imports `tw`. No other file is parsed. */
export const MENTIONS_ENTRY = /["'`]@?csszyx\/native(\/react-native)?["'`]/;

/** Whose `style` prop the `tw` of a module is for. */
export type Library = 'react-strict-dom' | 'react-native';

export function libraryOf(specifier: string): Library | undefined {
  const match = /^@?csszyx\/native(\/react-native)?$/.exec(specifier);
  return match ? (match[1] ? 'react-native' : 'react-strict-dom') : undefined;
}
