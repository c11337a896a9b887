import { join } from 'node:path';
import { writeFiles, type Files } from '../../../scripts/testing/app';
import { createFolder } from '../../tailwind/test/folder';
import { applyFixes, createChecker, type CheckerOptions, type CheckFinding } from '../src';

export const STOCK = `@import 'tailwindcss';`;
/** With no theme, the list of classes that suggestions come from is quickly made. */
export const BARE = `@import 'tailwindcss/utilities';`;

/** A project on disk for the current test, with short ways to ask its checker. */
export function createProject(files: Files, options: CheckerOptions = {}) {
  const root = createFolder({ 'package.json': '{}', ...files });
  const checker = createChecker({ cwd: root, ...options });
  const check = (source: string, name = 'src/a.tsx') =>
    checker.check({ filename: join(root, name), source });

  async function findings(source: string, name?: string): Promise<CheckFinding[]> {
    const result = await check(source, name);
    if (result.kind === 'failed') throw new Error(result.diagnostic.message);
    return result.findings;
  }

  return {
    root,
    checker,
    check,
    findings,
    write: (more: Files) => writeFiles(root, more),
    /** Each finding as `code original`, then `= fix`, `? first suggestion`, or `??` if that needs review. */
    async brief(source: string, name?: string): Promise<string[]> {
      return (await findings(source, name)).map(({ code, original, fix, suggestions: [first] }) => {
        const remedy = fix
          ? `= ${fix.replacement}`
          : first
            ? `${first.needsReview ? '??' : '?'} ${first.replacement}`
            : '';
        return `${code} ${original} ${remedy}`.trim();
      });
    },
    /** The source with each fix, or with `nearest` also each first suggestion that needs no review. */
    async fixed(source: string, { nearest = false, name = 'src/a.tsx' } = {}): Promise<string> {
      const fixes = (await findings(source, name)).flatMap(
        ({ fix, suggestions }) =>
          fix ?? (nearest ? suggestions.slice(0, 1) : []).filter(({ needsReview }) => !needsReview),
      );
      return applyFixes(source, fixes);
    },
  };
}

export const jsx = (classes: string): string => `<p className="${classes}" />;`;
