import { join } from 'node:path';
import { install } from '../../../scripts/testing/install';
import { VITE_REACT_PACKAGES } from '../../../scripts/testing/vite-app';

const HELPERS = ['class-variance-authority', 'clsx', 'tailwind-merge'];

export function installCommand(): Promise<string> {
  return install('pnpm', ['csszyx', ...VITE_REACT_PACKAGES, ...HELPERS]);
}

/** The command as a package manager links it. */
export function commandIn(installed: string): string {
  return join(installed, 'node_modules/.bin/csszyx');
}
