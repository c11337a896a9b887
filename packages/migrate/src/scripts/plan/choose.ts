import { converterOf } from '../../classes/convert-classes';
import { compileProbes } from '../prove/compiled';
import type { Site } from '../read/find-sites';
import { termsIn, textsIn } from '../read/term';
import type { Script } from '../script';
import { asStrings } from './as-strings';
import { asJoin, asSz, isMerge } from './as-sz';
import { asSzv } from './as-szv';
import { besideSz, szAttributeOf } from './beside-sz';
import type { Rewrite } from './rewrite';
import { createSpeller } from './segments';

export function hasWork({ term }: Site, script: Script): boolean {
  const { unordered } = converterOf(script.options);
  const texts = textsIn(term).filter(({ body }) => unordered(body).isChanged);
  if (texts.length === 0) return false;
  const spell = createSpeller(term, script, false);
  return texts.some((text) => spell(text).conversion.isChanged);
}

/** The ways to write a site, the best first. */
function* rewritesOf(site: Site, script: Script): Generator<Rewrite | undefined> {
  const { replaceMerge = false } = script.options;
  if (!hasWork(site, script)) {
    // What an earlier run left as `cn(_sz({ … }), className)`.
    const isLeft = isMerge(site.term) && termsIn(site.term).some(({ kind }) => kind === 'sz');
    if (replaceMerge && isLeft && site.kind === 'attribute') yield asSz(site, script, true);
    return;
  }
  if (site.kind === 'attribute') {
    const sz = site.term.kind === 'text' ? szAttributeOf(site) : undefined;
    if (sz) return yield* besideSz(site, sz, script);
    yield asSz(site, script, replaceMerge);
  } else if (site.helper.does === 'cva' || site.helper.does === 'tv') yield asSzv(site, script);
  yield asJoin(site, script);
  yield asStrings(site, script);
}

function next(rewrites: Iterator<Rewrite | undefined>): Rewrite | undefined {
  for (let step = rewrites.next(); !step.done; step = rewrites.next()) {
    if (step.value) return step.value;
  }
  return undefined;
}

/** The best rewrite of each site that can be proven. All sites share a run of the compiler. */
export function chooseRewrites(sites: readonly Site[], script: Script): Map<Site, Rewrite> {
  const chosen = new Map<Site, Rewrite>();
  let open = sites.map((site) => ({ site, rewrites: rewritesOf(site, script) }));
  while (open.length > 0) {
    const trials = open.flatMap((each) => {
      const rewrite = next(each.rewrites);
      return rewrite ? { ...each, rewrite } : [];
    });
    const probes = trials.flatMap(({ rewrite }) => rewrite.claims.map(({ probe }) => probe));
    const compiled = compileProbes(probes, script.lexicon);
    open = trials.filter(({ site, rewrite }) => {
      const isProven = rewrite.claims.every(({ probe, holds }) => {
        const code = compiled.get(probe);
        return code && holds(code);
      });
      if (isProven) chosen.set(site, rewrite);
      return !isProven;
    });
  }
  return chosen;
}
