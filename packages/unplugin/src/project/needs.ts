/** What compiled code needs of Tailwind. */
export interface Needs {
  readonly classes: ReadonlySet<string>;
  /** Patterns such as `--color-*`. */
  readonly themeVariables: ReadonlySet<string>;
}

/** The needs of many modules. It counts who needs what, so that an edit costs one module's work. */
export class Tally {
  readonly #classes = new Map<string, number>();
  readonly #themeVariables = new Map<string, number>();
  #total: Needs | undefined;

  /** One object for as long as it is the same. */
  get total(): Needs {
    return (this.#total ??= {
      classes: new Set(this.#classes.keys()),
      themeVariables: new Set(this.#themeVariables.keys()),
    });
  }

  add({ classes, themeVariables }: Needs): void {
    this.#count(this.#classes, classes, 1);
    this.#count(this.#themeVariables, themeVariables, 1);
  }

  remove({ classes, themeVariables }: Needs): void {
    this.#count(this.#classes, classes, -1);
    this.#count(this.#themeVariables, themeVariables, -1);
  }

  #count(counts: Map<string, number>, names: ReadonlySet<string>, step: 1 | -1): void {
    for (const name of names) {
      const before = counts.get(name) ?? 0;
      if (before + step === 0) counts.delete(name);
      else counts.set(name, before + step);
      if (before === 0 || before + step === 0) this.#total = undefined;
    }
  }
}
