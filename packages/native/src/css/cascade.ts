import type { Target } from '../targets/target';
import { conditionsOf, type Rule } from './rules';
import type { Initial, Sheet } from './sheet';
import { Unsupported } from './unsupported';
import { isInternal, substitute, variablesIn } from './variables';

type Source = Pick<Rule, 'value' | 'conditions'>;

/** The cascade of one element, or of one of its pseudo-elements. */
export class Cascade {
  /** Root variables that have another value under a condition which the target lacks. */
  readonly flattened = new Set<string>();
  readonly #rules = new Map<string, Rule[]>();
  readonly #sources = new Map<string, Source[]>();
  readonly #initials: ReadonlyMap<string, Initial>;
  readonly #sheet: Sheet;
  readonly #target: Target;

  /** The rules come in stylesheet order. */
  constructor(rules: readonly Rule[], sheet: Sheet, target: Target) {
    for (const rule of rules.toSorted((a, b) => a.weight - b.weight)) {
      this.#rules.set(rule.property, [...this.rulesFor(rule.property), rule]);
    }
    const classes = new Set(rules.map(({ className }) => className));
    this.#initials = new Map([...classes].flatMap((className) => sheet.initialsOf(className)));
    this.#sheet = sheet;
    this.#target = target;
  }

  get properties(): string[] {
    return [...this.#rules.keys()];
  }

  rulesFor(property: string): readonly Rule[] {
    return this.#rules.get(property) ?? [];
  }

  winner(property: string, holding: readonly string[]): Rule | undefined {
    return this.rulesFor(property).findLast((rule) => applies(rule, holding));
  }

  /** With no variable left that the build can know. */
  valueOf(property: string, holding: readonly string[]): string | undefined {
    const rule = this.winner(property, holding);
    if (!rule) return undefined;
    const value = substitute(rule.value, {
      valueOf: (name) => this.#variable(name, holding),
      staysOpen: (name) => this.#target.hasVariables && !isInternal(name),
    });
    // A list of functions, such as `filter`, of which none is set.
    return value === '' ? 'none' : value;
  }

  /** The properties themselves, and every variable and property that their values depend on. */
  inputsOf(properties: readonly string[]): Set<string> {
    const inputs = new Set(properties);
    for (const name of inputs) {
      for (const { value } of this.#sourcesOf(name)) {
        for (const read of variablesIn(value)) inputs.add(read);
        for (const read of this.#target.readsOf(name, value)) inputs.add(read);
      }
    }
    return inputs;
  }

  /** Each distinct list of conditions under which one of the inputs is set. */
  conditionsOf(inputs: Iterable<string>): (readonly string[])[] {
    const lists = [...inputs].flatMap((name) => this.#sourcesOf(name).map((s) => s.conditions));
    return [...new Map(lists.map((list) => [list.join(), list])).values()];
  }

  isSet(variable: string): boolean {
    return this.#sourcesOf(variable).length > 0;
  }

  #variable(name: string, holding: readonly string[]): string | undefined {
    const value = this.#sourcesOf(name).findLast((source) => applies(source, holding))?.value;
    const initial = this.#initials.get(name);
    if (!initial?.isTyped || !this.#target.hasVariables) return value ?? initial?.value;
    // In `via-(--tint)`, the page may never set `--tint`.
    const open = /^var\((--[\w-]+)\)$/.exec(value ?? '')?.[1];
    return open ? `var(${open}, ${initial.value})` : (value ?? initial.value);
  }

  #sourcesOf(name: string): Source[] {
    const sources = this.#sources.get(name) ?? [...this.#fromRoot(name), ...this.rulesFor(name)];
    this.#sources.set(name, sources);
    return sources;
  }

  #fromRoot(name: string): Source[] {
    return (this.#sheet.variables.get(name) ?? []).flatMap(({ value, conditions: written }) => {
      try {
        const conditions = conditionsOf(written, this.#target);
        return conditions ? { value, conditions } : [];
      } catch (error) {
        if (!(error instanceof Unsupported)) throw error;
        this.flattened.add(name);
        return [];
      }
    });
  }
}

function applies({ conditions }: Source, holding: readonly string[]): boolean {
  return conditions.every((condition) => holding.includes(condition));
}
