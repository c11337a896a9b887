import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  declaredRange,
  hasOldDirectives,
  installedVersion,
  majorOfTailwind,
  nameFrom,
} from '@csszyx/checker/disk';
import { Failure } from '../failure';

interface Setup {
  readonly root: string;
  readonly entries: readonly string[];
  readonly cwd: string;
}

export const UPGRADE =
  'csszyx needs Tailwind 4, in which some classes mean something else. Upgrade first: `npx @tailwindcss/upgrade`.';

export function refuseOldTailwind(setup: Setup): void {
  const sign = signOfOldTailwind(setup);
  if (sign) throw new Failure(`This project is on Tailwind 3 or older: ${sign}.\n${UPGRADE}`);
}

function signOfOldTailwind({ root, entries, cwd }: Setup): string | undefined {
  const major = majorOfTailwind(root);
  if (major !== undefined) {
    if (major >= 4) return undefined;
    const installed = installedVersion('tailwindcss', root);
    return installed
      ? `tailwindcss ${installed} is installed`
      : `its package.json asks for tailwindcss ${declaredRange('tailwindcss', root)}`;
  }
  const old = entries.find(hasOldDirectives);
  if (old) return `${nameFrom(cwd, old)} has the old @tailwind directives`;
  const config = ['js', 'cjs', 'mjs', 'ts']
    .map((extension) => join(root, `tailwind.config.${extension}`))
    .find((path) => existsSync(path));
  if (!config || entries.length > 0) return undefined;
  return `it has ${nameFrom(cwd, config)}, and no stylesheet that imports Tailwind 4`;
}
