import { join } from 'node:path';
import { findEntries, type Resolvers } from '@csszyx/tailwind';
import { majorOfTailwind, readManifest, workspaceOf } from '../disk/manifest';
import { hasOldDirectives } from '../disk/old-tailwind';
import { sourceAt } from '../disk/source-text';
import { listPackage, type Listing } from './listing';
import { watchedBy, type Inputs, type Watched } from './watched';

/** The entries or configs that may judge the files of a package. */
export interface Candidates {
  readonly paths: readonly string[];
  /** They are those of the apps that use the package, so none is nearer than another. */
  readonly areAllNear: boolean;
}

export interface Packages {
  readonly listingOf: (root: string) => Watched<Listing>;
  readonly candidatesOf: (root: string) => Watched<Candidates>;
}

interface PackagesOptions {
  readonly cwd: string;
  readonly resolvers: Resolvers;
  readonly isExcluded: (path: string) => boolean;
}

interface Member {
  readonly root: string;
  readonly name: unknown;
  readonly needs: ReadonlySet<unknown>;
  readonly entries: readonly string[];
}

/** Finds the entries of each package, or for one that has none, those of its monorepo. */
export function createPackages({ cwd, resolvers, isExcluded }: PackagesOptions): Packages {
  const listingOf = watchedBy((root, { watch }) => listPackage(root, cwd, watch));

  const memberAt = watchedBy(async (root, { watch, use }): Promise<Member> => {
    watch(join(root, 'package.json'));
    const { name, dependencies, devDependencies, peerDependencies } = readManifest(root);
    const needs = new Set(
      Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies }),
    );
    const listing = await use(listingOf(root));
    const stylesheets = listing.stylesheets.filter((path) => !isExcluded(path));
    stylesheets.forEach(watch);
    const sheets = await findEntries(stylesheets, resolvers);
    const major = majorOfTailwind(root);
    const isOld = major === undefined ? sheets.every(hasOldDirectives) : major < 4;
    const goesByConfig = isOld && listing.configs.length > 0 && !sheets.some(namesOwnConfig);
    const entries = goesByConfig ? listing.configs : sheets;
    return { root, name, needs, entries };
  });

  async function membersUnder(root: string, inputs: Inputs): Promise<Member[]> {
    const members = [await inputs.use(memberAt(root))];
    for (const inner of (await inputs.use(listingOf(root))).packages) {
      members.push(...(await membersUnder(inner, inputs)));
    }
    return members;
  }

  const candidatesOf = watchedBy(async (root, inputs): Promise<Candidates> => {
    const own = await inputs.use(memberAt(root));
    if (own.entries.length > 0) return { paths: own.entries, areAllNear: false };
    const members = await membersUnder(workspaceOf(root) ?? root, inputs);
    const users = entriesReached(own, members, (from, to) => to.needs.has(from.name));
    if (users.length > 0) return { paths: users, areAllNear: true };
    // An app may import the stylesheet of its UI package, and have none itself.
    const used = entriesReached(own, members, (from, to) => from.needs.has(to.name));
    const paths = used.length > 0 ? used : members.flatMap(({ entries }) => entries);
    return { paths, areAllNear: false };
  });

  return { listingOf, candidatesOf };
}

/** The entries of the first packages that have any, along each chain of links. */
function entriesReached(
  start: Member,
  members: readonly Member[],
  isLinked: (from: Member, to: Member) => boolean,
): string[] {
  const reached = new Set([start]);
  for (const from of reached) {
    if (from.entries.length > 0) continue;
    for (const to of members) if (isLinked(from, to)) reached.add(to);
  }
  return [...reached].flatMap(({ entries }) => entries);
}

function namesOwnConfig(path: string): boolean {
  return /^\s*@config\b/m.test(sourceAt(path));
}
