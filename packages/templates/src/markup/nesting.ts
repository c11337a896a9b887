import type { TemplateScope } from '../template';

/** An element or a block whose end is still to come. */
export interface Open {
  readonly name: string;
  /** They end where it does. */
  readonly scopes: Omit<TemplateScope, 'end'>[];
}

/** What is open at a point of the markup. An end tag also closes all that was left open inside. */
export class Nesting<Item extends Open = Open> {
  readonly #open: Item[] = [];
  readonly #counts = new Map<string, number>();
  readonly #scopes: TemplateScope[];

  /** Each scope is added to `scopes` when it ends. */
  constructor(scopes: TemplateScope[]) {
    this.#scopes = scopes;
  }

  get innermost(): Item | undefined {
    return this.#open.at(-1);
  }

  has(name: string): boolean {
    return Boolean(this.#counts.get(name));
  }

  open(item: Item): void {
    this.#open.push(item);
    this.#count(item.name, 1);
  }

  /** Closes the innermost of this name, if there is one. */
  close(name: string, end: number): void {
    if (!this.has(name)) return;
    for (let item = this.#open.pop(); item; item = this.#open.pop()) {
      this.#count(item.name, -1);
      this.#scopes.push(...item.scopes.map((scope) => ({ ...scope, end })));
      if (item.name === name) return;
    }
  }

  closeAll(end: number): void {
    while (this.innermost) this.close(this.innermost.name, end);
  }

  #count(name: string, step: number): void {
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + step);
  }
}
