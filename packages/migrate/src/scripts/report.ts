import { converterOf } from '../classes/convert-classes';
import type { Draft } from '../edit/draft';
import type { SkipReason } from '../reasons';
import { asSz, isMerge } from './plan/as-sz';
import { szAttributeOf } from './plan/beside-sz';
import { hasWork } from './plan/choose';
import type { Rewrite } from './plan/rewrite';
import { createSpeller } from './plan/segments';
import type { Site } from './read/find-sites';
import { termsIn, textsIn } from './read/term';
import type { Script } from './script';

/** The sites of a file, and the rewrite of each that has one. */
export interface Outcome {
  readonly sites: readonly Site[];
  readonly chosen: ReadonlyMap<Site, Rewrite>;
  readonly script: Script;
}

export function unknownClassesOf({ term }: Site, { options }: Script): string[] {
  const { unordered } = converterOf(options);
  return [...new Set(textsIn(term).flatMap(({ body }) => unordered(body).unknown))];
}

function listed(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(', ');
}

/** Counts what was converted, and says why the rest was not. */
export function reportOn(draft: Draft, { sites, chosen, script }: Outcome): void {
  const { options } = script;
  const { unordered } = converterOf(options);

  for (const site of sites) {
    const { term, node } = site;
    const rewrite = chosen.get(site);
    const skip = (reason: SkipReason, message?: string): void =>
      draft.skip(reason, node.start, message);
    const terms = termsIn(term);
    const texts = textsIn(term);
    const count = (list: typeof texts): number =>
      list.reduce((sum, { body }) => sum + unordered(body).found, 0);
    const spell = rewrite?.spell ?? createSpeller(term, script, false);
    const unspelled = texts.flatMap((text) => spell(text).unspelled);
    const withheld = count(terms.flatMap((each) => (each.kind === 'unknown' ? each.strings : [])));
    const own = count(texts);
    const converted = rewrite ? own - unspelled.length : 0;

    const found = own + withheld;
    draft.countClasses(found, converted);
    if (site.kind === 'attribute' && found > 0) draft.countAttribute(converted === found);

    if (!rewrite && hasWork(site, script)) {
      skip(site.kind === 'attribute' && szAttributeOf(site) ? 'beside-sz' : 'unproven');
    } else if (unspelled.length > 0) {
      skip('no-spelling', `No typed sz gives the same CSS here as ${listed(unspelled)}.`);
    }
    if (withheld > 0) skip('unknown-helper');
    if (texts.some(({ head, tail }) => (head + tail).trim())) skip('partial-class');
    for (const name of unknownClassesOf(site, script)) draft.noteUnknown(name, node.start);

    const staysMerged =
      site.kind === 'attribute' &&
      isMerge(term) &&
      !options.replaceMerge &&
      (rewrite ? rewrite.keepsHelpers : terms.some(({ kind }) => kind === 'sz'));
    if (staysMerged && asSz(site, script, true)) draft.countKeptMerge();
  }
}
