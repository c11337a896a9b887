import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { createDiagnostic, type Diagnostic, type Finding, type SourceFile } from '@csszyx/core';
import { reachesTailwind, type ClassAuthority, type Resolvers } from '@csszyx/tailwind';
import { loadAuthority } from '@csszyx/tailwind/authority';
import { loadsTailwind3 } from '../disk/old-tailwind';
import { isFolder, nameFrom } from '../disk/paths';
import { sourceAt } from '../disk/source-text';
import { CheckFailure } from '../result';
import type { Inputs } from './watched';

export interface Entry {
  readonly authority: ClassAuthority;
  readonly dependencies: readonly string[];
}

interface EntryOptions {
  readonly cwd: string;
  readonly resolvers: Resolvers;
  readonly inputs: Inputs;
  /** The text, for a stylesheet that is part of a page. */
  readonly css?: string;
}

/** A failure is a value, so that it is kept and a thousand files do not each load anew. */
export async function loadEntry(
  path: string,
  { cwd, resolvers, inputs, css }: EntryOptions,
): Promise<Entry | CheckFailure> {
  const dependencies = new Set<string>();
  function onDependency(file: string): void {
    dependencies.add(file);
    inputs.watch(file);
  }

  onDependency(path);
  const file = { filename: path, source: sourceAt(path) };
  const name = `\`${nameFrom(cwd, path)}\``;
  try {
    if (css === undefined && !existsSync(path)) throw new Error('there is no such file');
    if (isFolder(path)) throw new Error('it is a folder');
    const authority = await loadAuthority(path, {
      root: dirname(path),
      resolvers,
      css,
      onDependency,
    });
    if (authority.version === 4 && !(await reachesTailwind(path, css ?? file.source, resolvers))) {
      throw new Error('it does not import Tailwind');
    }
    if (css !== undefined) dependencies.delete(path);
    return { authority, dependencies: [...dependencies] };
  } catch (error) {
    // The missing file may well appear beside one that was read.
    for (const read of dependencies) inputs.watch(dirname(read));
    inputs.retrySoon();
    const reason = error instanceof Error ? error.message : String(error);
    const finding: Finding = {
      code: 'broken-entry',
      message: `${name} failed to load: ${reason.replace(/\s+/g, ' ').replace(/\.? ?$/, '')}.`,
      help: 'No class can be judged without it. Correct it, install what it imports, or name another entry with `css`.',
    };
    return new CheckFailure(failureIn(file, finding), [...dependencies]);
  }
}

export function missingEntry(file: SourceFile): Diagnostic {
  return failureIn(file, {
    code: 'missing-entry',
    message: loadsTailwind3(file.source)
      ? 'This page runs Tailwind 3 from a CDN, which cannot be asked, and no config was found for it.'
      : 'No stylesheet that imports Tailwind, and no Tailwind 3 config, was found for this file.',
    help: 'Name yours with `css`, or set `requireTailwindConfig: false` to judge by the stock theme.',
  });
}

/** At the first line. No option lowers it: a check that did not run must not look like a pass. */
export function failureIn(file: SourceFile, finding: Finding): Diagnostic {
  const place = { file, start: 0, end: file.source.search(/$/m) };
  return createDiagnostic(finding, place) as Diagnostic;
}
