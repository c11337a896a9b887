import { loadStockAuthority } from '@csszyx/tailwind/browser';
import * as tailwind from 'tailwindcss';
import stylesheet from 'tailwindcss/index.css?raw';

export const stockAuthority = loadStockAuthority(tailwind, stylesheet);

/** A compiler keeps every class that it was ever given, so each stylesheet needs a new one. */
export async function buildStylesheet(classes: string[]): Promise<string> {
  return (await tailwind.compile(stylesheet)).build(classes);
}
