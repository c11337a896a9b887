import { MAX_SHORT_NAME, Mentions } from './mentions';
import { isPreserved } from './options';
import { readOutsideText, withoutBundles, type Scan } from './outside-text';
import { shortNames } from './short-names';

export interface Plan {
  /** The short name of each renamed class. */
  readonly map: Readonly<Record<string, string>>;
  /** The renamed classes that some elements still carry, so that the CSS needs both names. */
  readonly doubled: ReadonlySet<string>;
  /** Why each other class keeps its name. */
  readonly kept: ReadonlyMap<string, string>;
}

// A second name costs a selector. With real class strings and a third of them on components, brotli
// HTML and CSS together were smaller at 3 than at 1 or 8.
const MIN_USES_TO_DOUBLE = 3;

/** Chooses the short names. The same sources give the same plan, for a server or a client. */
export async function planNames(
  found: Scan,
  preserve: readonly (string | RegExp)[] = [],
): Promise<Plan> {
  const scan = withoutBundles(found);
  const results = [...scan.modules.values()].map(({ result }) => result);
  const classes = new Set(results.flatMap((result) => [...result.classes]).sort());
  const direct = countsOf(results.flatMap(({ reach }) => reach?.renameable ?? []));
  const shared = countsOf(results.flatMap(({ reach }) => reach?.shared ?? []));
  const exposed = new Set(results.flatMap(({ reach }) => [...(reach?.exposed ?? [])]));
  const handWritten = new Set(results.flatMap(({ rawClassNames }) => [...rawClassNames]));
  const hasCss = (name: string): boolean => scan.systems.some((system) => system.hasCss(name));
  const usesOf = (name: string): number => direct.get(name) ?? 0;

  const mentions = new Mentions(direct.keys());
  await readOutsideText(scan, mentions);

  function reasonToKeep(name: string): string | undefined {
    if (isPreserved(name, preserve)) return 'listed in manglePreserve';
    if (!hasCss(name)) return 'a marker, or no class of Tailwind';
    if (exposed.has(name)) return 'made into a string by a helper or at run time';
    if (handWritten.has(name)) return 'written in a className';
    const reason = mentions.reasonToKeep(name);
    if (reason) return reason;
    const others = shared.get(name) ?? 0;
    const least = others > 0 ? Math.max(MIN_USES_TO_DOUBLE, others) : 1;
    return usesOf(name) < least ? 'seldom or never written straight onto a DOM element' : undefined;
  }

  const inUse = new Set([...classes, ...handWritten].map((name) => name.toLowerCase()));
  const isFree = (name: string): boolean =>
    !inUse.has(name) && !mentions.isTaken(name) && !hasCss(name);
  const names = shortNames(isFree, MAX_SHORT_NAME);
  const map = new Map<string, string>();
  const kept = new Map<string, string>();
  // The sort is stable, so ties go by name.
  for (const name of [...classes].sort((a, b) => usesOf(b) - usesOf(a))) {
    const reason = reasonToKeep(name);
    const short = reason ? undefined : names.next().value;
    if (short && short.length < name.length) map.set(name, short);
    else kept.set(name, reason ?? 'no shorter name is free');
  }
  const doubled = new Set([...map.keys()].filter((name) => shared.has(name)));
  return { map: Object.fromEntries(map), doubled, kept };
}

function countsOf(names: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}
