import { installedFolder, nameFrom } from '@csszyx/checker/disk';
import { detectBundler } from '../init/bundlers';
import { plural } from '../terminal';
import { DEFAULT_CDN_URL, TODO_FILE, type MigrateFlags } from './flags';
import type { Report } from './report';

type Advice = Pick<Report, 'warnings' | 'nextSteps'>;
type Facts = Omit<Report, keyof Advice | 'log'>;

interface Situation {
  readonly flags: MigrateFlags;
  readonly cwd: string;
  /** The projects in which a file that the plugin compiles changed. */
  readonly roots: readonly string[];
  /** How many pages need the browser script. */
  readonly pages: number;
  readonly hasChangedPage: boolean;
  readonly untoldPrefixes: readonly string[];
}

export function adviceFor(facts: Facts, situation: Situation): Advice {
  const warnings =
    facts.mode === 'migrate'
      ? [
          ...situation.roots.flatMap((root) => setupWarnings(root, situation.cwd)),
          ...pageWarnings(situation),
          ...situation.untoldPrefixes.map(prefixWarning),
        ]
      : [];
  return { warnings, nextSteps: nextSteps(facts, situation).filter((step) => step !== false) };
}

function nextSteps(facts: Facts, { flags, roots }: Situation): (string | false)[] {
  const { mode, dryRun, changed, keptMerges, unknownClasses, skipped } = facts;
  const apply = dryRun && changed.length > 0 && 'Run again without --dry-run to write this.';
  if (mode === 'reverse') {
    const removal =
      'Once no sz is left, remove the plugin, csszyx-env.d.ts and the csszyx package.';
    return [apply, roots.length > 0 && skipped.length === 0 && removal];
  }
  const todoName = flags.resolveTodos ?? TODO_FILE;
  const decide =
    flags.audit || flags.resolveTodos
      ? `Decide each "sz:todo" in ${todoName}, then run \`csszyx migrate --resolve-todos ${todoName}\`.`
      : `Unknown classes work as before. To convert or drop them, \`csszyx migrate --audit\` lists them in ${TODO_FILE}.`;
  return [
    apply,
    keptMerges > 0 &&
      `${plural(keptMerges, 'call')} of your merging helper stayed, so that a caller's classes win as before. --replace-merge writes sz={[…, className]} instead, which merges by csszyx's rules and not tailwind-merge's.`,
    unknownClasses.length > 0 && decide,
    mode === 'migrate' &&
      !dryRun &&
      changed.length > 0 &&
      'Review the diff. `csszyx migrate --reverse` is the way back.',
  ];
}

function setupWarnings(root: string, cwd: string): string[] {
  const where = root === cwd ? '' : ` in ${nameFrom(cwd, root)}`;
  const found = detectBundler(root);
  const warnings: string[] = [];
  if (!installedFolder('csszyx', root)) {
    warnings.push(
      `csszyx is not installed${where}. Install it from its git URL or tarball, then run \`csszyx init\`.`,
    );
  }
  if (!found) {
    warnings.push(
      `No bundler config was found${where}. sz gives no style unless the app that builds this code has the csszyx plugin.`,
    );
  } else if (!found.bundler.plugin) {
    warnings.push(
      `csszyx has no plugin for ${found.bundler.name}, so sz will give no style${where}. \`csszyx migrate --reverse\` is the way back.`,
    );
  } else if (!found.isSetUp) {
    warnings.push(
      `The csszyx plugin is not set up${where}, so sz gives no style yet. Run \`csszyx init\`.`,
    );
  }
  return warnings;
}

function pageWarnings({ flags, pages, hasChangedPage }: Situation): string[] {
  if (pages === 0) return [];
  const state = flags.fouc ? 'HIDDEN' : 'UNSTYLED';
  if (flags.injectRuntime === 'cdn' && flags.cdnUrl === undefined) {
    return [
      `${DEFAULT_CDN_URL} serves another project's code, which your pages will now run. Use --inject-runtime local instead, or give --cdn-url a host of your own.`,
    ];
  }
  if (flags.injectRuntime || !hasChangedPage) return [];
  return [
    `No script was added to ${plural(pages, 'HTML page')}. Elements with sz stay ${state} until the page loads the csszyx browser script. Run \`csszyx migrate --inject-runtime local\` before you publish.`,
  ];
}

function prefixWarning(prefix: string): string {
  return `The theme has a prefix, so any tag that loads the csszyx browser script needs data-prefix="${prefix}". --inject-runtime writes it on the tags that it adds, and \`csszyx build\` needs none.`;
}
