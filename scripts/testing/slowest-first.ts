import { BaseSequencer, type TestSpecification } from 'vitest/node';

const SLOWEST =
  /\/(git-install|next-build|next-dev|mangle-bundlers|bundlers\/build|same-pixels|tarball-install|corpus|reach|monorepo)\.test\.ts$/;

/**
 * With no record of an earlier run, as in CI, vitest starts the longest source first. These files
 * are short and take minutes, so one of them would end the run alone, beside an idle core.
 */
export class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (SLOWEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}
