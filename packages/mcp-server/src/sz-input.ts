import { asSzExpression, expandSz, type Expansion } from '@csszyx/checker/expand-sz';
import { z } from 'zod';
import type { Project } from './projects';
import { text } from './tool';

export const szValue = z
  .union([text, z.record(z.string(), z.unknown()), z.array(z.unknown())])
  .describe(
    `An sz object or array, as JSON or as source text: "{ p: 4, hover: { bg: 'sky-500' } }".`,
  );

/** Reads the `sz` argument with the compiler, which runs none of it. */
export function readSz(sz: z.infer<typeof szValue>, project: Project): Expansion {
  const { theme } = project.systemForSz();
  const source = typeof sz === 'string' ? asSzExpression(sz.trim()) : JSON.stringify(sz);
  const expansion = source && expandSz(source, project.styles.theme ?? theme);
  if (expansion) return expansion;
  throw new Error("This is not an sz value. Give an object or an array: { p: 4, bg: 'blue-500' }.");
}
