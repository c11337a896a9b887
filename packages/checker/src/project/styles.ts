import { dirname } from 'node:path';
import { createDiagnostic, type Finding } from '@csszyx/core';
import {
  loadDesignSystem,
  loadStockSystem,
  nearestEntries,
  type DesignSystem,
} from '@csszyx/tailwind';
import { CheckFailure } from '../result';
import type { Settings } from '../settings';

/** What judges a file. */
export interface Styles {
  /** The entry stylesheet or the Tailwind 3 config, if the project has one. */
  readonly path: string | undefined;
  /** Tailwind 4, which `sz` needs. */
  readonly system: DesignSystem | undefined;
  /** The classes of plain CSS rules, each with a stylesheet that has it. */
  readonly plainClasses: ReadonlyMap<string, string>;
  readonly dependencies: readonly string[];
}

export async function loadStyles(file: string, { entries }: Settings): Promise<Styles> {
  const [{ path } = { path: undefined }] = nearestEntries(
    file,
    entries.map((entry) => ({ path: entry })),
  );
  const dependencies: string[] = [];
  const onDependency = (read: string): void => void dependencies.push(read);
  try {
    const system = await (path
      ? loadDesignSystem(path, { root: dirname(path), onDependency })
      : loadStockSystem(dirname(file)));
    return { path, system, plainClasses: new Map(), dependencies };
  } catch (error) {
    const finding: Finding = {
      code: 'broken-entry',
      message: `This entry stylesheet failed to load: ${String(error)}.`,
      help: 'Correct it, or name the right stylesheet in the `css` option.',
    };
    const place = { file: { filename: path ?? file, source: '' }, start: 0, end: 0 };
    const diagnostic = createDiagnostic(finding, place);
    throw diagnostic ? new CheckFailure(diagnostic, dependencies) : error;
  }
}
