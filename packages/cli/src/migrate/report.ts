import { SKIP_REASONS, type MigrateResult, type Position, type SkipReason } from '@csszyx/migrate';

interface Total {
  found: number;
  converted: number;
}

interface Tally {
  count: number;
  /** `file:line:column` of the first. The log has them all. */
  readonly first: string;
}

export interface FileFailure extends Partial<Position> {
  readonly file: string;
  readonly message: string;
}

/** What `--json` prints, and what the summary says in words. */
export interface Report {
  readonly mode: 'migrate' | 'reverse' | 'audit';
  readonly dryRun: boolean;
  readonly scanned: number;
  readonly changed: readonly string[];
  /** Other files that were written: the `.d.ts`, the todo file, the browser script. */
  readonly generated: readonly string[];
  readonly failed: readonly FileFailure[];
  readonly attributes: Total;
  readonly classes: Total;
  readonly skipped: readonly (Tally & { reason: SkipReason; description: string })[];
  readonly unknownClasses: readonly (Tally & { name: string })[];
  readonly keptMerges: number;
  readonly notices: readonly string[];
  /** What must be done before the pages look as they did. */
  readonly warnings: readonly string[];
  readonly nextSteps: readonly string[];
  readonly log: string | null;
  /** Under `--dry-run --json`. */
  readonly diff?: string;
}

export type Totals = Pick<
  Report,
  'attributes' | 'classes' | 'skipped' | 'unknownClasses' | 'keptMerges'
>;

/** Adds up the results of files, and keeps none of them. */
export class Counter {
  readonly #attributes: Total = { found: 0, converted: 0 };
  readonly #classes: Total = { found: 0, converted: 0 };
  readonly #skipped = new Map<SkipReason, Tally>();
  readonly #unknown = new Map<string, Tally>();
  #keptMerges = 0;

  add(file: string, result: MigrateResult): void {
    for (const field of ['found', 'converted'] as const) {
      this.#attributes[field] += result.attributes[field];
      this.#classes[field] += result.classes[field];
    }
    this.#keptMerges += result.keptMerges;
    for (const site of result.skipped) count(this.#skipped, site.reason, placeOf(file, site));
    for (const site of result.unknownClasses) count(this.#unknown, site.name, placeOf(file, site));
  }

  /** Takes back the conversions of a file that could not be written after all. */
  retract({ attributes, classes }: Pick<MigrateResult, 'attributes' | 'classes'>): void {
    this.#attributes.converted -= attributes.converted;
    this.#classes.converted -= classes.converted;
  }

  totals(): Totals {
    return {
      attributes: this.#attributes,
      classes: this.#classes,
      skipped: commonestFirst(this.#skipped).map(([reason, tally]) => ({
        reason,
        description: SKIP_REASONS[reason],
        ...tally,
      })),
      unknownClasses: commonestFirst(this.#unknown).map(([name, tally]) => ({ name, ...tally })),
      keptMerges: this.#keptMerges,
    };
  }
}

export function placeOf(file: string, { line, column }: Partial<Position>): string {
  return line === undefined ? file : `${file}:${line}:${column ?? 1}`;
}

function count<Key extends string>(tallies: Map<Key, Tally>, key: Key, first: string): void {
  const tally = tallies.get(key);
  if (tally) tally.count++;
  // A copy, since a slice of a file's text would keep all of that text alive.
  else tallies.set(structuredClone(key), { count: 1, first });
}

function commonestFirst<Key>(tallies: Map<Key, Tally>): [Key, Tally][] {
  return [...tallies].sort(([, a], [, b]) => b.count - a.count);
}
