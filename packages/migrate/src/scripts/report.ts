import type { MigrateResult, Position, Skipped, UnknownClass } from '../api';
import { converterOf } from '../classes/convert-classes';
import { SKIP_REASONS, type SkipReason } from '../reasons';
import { asSz, isMerge } from './plan/as-sz';
import { szAttributeOf } from './plan/beside-sz';
import { hasWork } from './plan/choose';
import type { Rewrite } from './plan/rewrite';
import { createSpeller } from './plan/segments';
import type { Site } from './read/find-sites';
import { termsIn, textsIn } from './read/term';
import type { Script } from './script';

export type Report = Omit<MigrateResult, 'code' | 'changes' | 'failure'>;

export function createLocator(source: string): (offset: number) => Position {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(source.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

export function unknownClassesOf({ term }: Site, { options }: Script): string[] {
  const { unordered } = converterOf(options);
  return [...new Set(textsIn(term).flatMap(({ body }) => unordered(body).unknown))];
}

function listed(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(', ');
}

/** Counts what was converted, and says why the rest was not. */
export function reportOn(
  sites: readonly Site[],
  chosen: ReadonlyMap<Site, Rewrite>,
  script: Script,
): Report {
  const { options, source } = script;
  const { unordered } = converterOf(options);
  const locate = createLocator(source);
  const attributes = { found: 0, converted: 0 };
  const classes = { found: 0, converted: 0 };
  const skipped: Skipped[] = [];
  const unknownClasses: UnknownClass[] = [];
  let keptMerges = 0;

  for (const site of sites) {
    const { term, node } = site;
    const rewrite = chosen.get(site);
    const skip = (reason: SkipReason, message: string = SKIP_REASONS[reason]): void => {
      skipped.push({ reason, message, ...locate(node.start) });
    };
    const terms = termsIn(term);
    const texts = textsIn(term);
    const count = (list: typeof texts): number =>
      list.reduce((sum, { body }) => sum + unordered(body).found, 0);
    const spell = rewrite?.spell ?? createSpeller(term, script, false);
    const unspelled = texts.flatMap((text) => spell(text).unspelled);
    const withheld = count(terms.flatMap((each) => (each.kind === 'unknown' ? each.strings : [])));
    const own = count(texts);
    const converted = rewrite ? own - unspelled.length : 0;

    classes.found += own + withheld;
    classes.converted += converted;
    if (site.kind === 'attribute' && own + withheld > 0) {
      attributes.found++;
      if (converted === own + withheld) attributes.converted++;
    }

    if (!rewrite && hasWork(site, script)) {
      skip(site.kind === 'attribute' && szAttributeOf(site) ? 'beside-sz' : 'unproven');
    } else if (unspelled.length > 0) {
      skip('no-spelling', `No typed sz gives the same CSS here as ${listed(unspelled)}.`);
    }
    if (withheld > 0) skip('unknown-helper');
    if (texts.some(({ head, tail }) => (head + tail).trim())) skip('partial-class');
    for (const name of unknownClassesOf(site, script)) {
      unknownClasses.push({ name, ...locate(node.start) });
    }

    const staysMerged =
      site.kind === 'attribute' &&
      isMerge(term) &&
      !options.replaceMerge &&
      (rewrite ? rewrite.keepsHelpers : terms.some(({ kind }) => kind === 'sz'));
    if (staysMerged && asSz(site, script, true)) keptMerges++;
  }
  return { attributes, classes, skipped, unknownClasses, keptMerges };
}
