import type { Target } from '../targets/target';
import { conditionsOf, type Rule } from './rules';
import type { Initial, Sheet } from './sheet';
import { Unsupported } from './unsupported';
import { isCompound } from './values';
import { isInternal, isVariable, substitute, variablesIn } from './variables';

type Source = Pick<Rule, 'value' | 'conditions'>;

/** The cascade of one element, or of one of its pseudo-elements. */
export class Cascade {
  /** Variables that have another value under a condition or a selector which the target lacks. */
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

  /** Those that the style has. Other variables only go into their values. */
  get properties(): string[] {
    return [...this.#rules.keys()].filter((name) => !isVariable(name) || this.#staysOpen(name));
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
      staysOpen: (name) => this.#staysOpen(name),
    });
    // A list of functions, such as `filter`, of which none is set.
    return value === '' ? 'none' : value;
  }

  /** Throws if a variable that was taken for one part of a shorthand turns out to hold several. */
  checkParts(property: string, holding: readonly string[]): void {
    const rule = this.winner(property, holding);
    if (!rule?.shorthand || isCompound(rule.value)) return;
    const known = substitute(rule.value, {
      valueOf: (name) => this.#variable(name, holding),
      staysOpen: () => false,
    });
    if (!known || !isCompound(known)) return;
    throw new Unsupported(
      `needs the parts of \`${rule.shorthand}\` apart, and \`${rule.value}\` holds several`,
      'Give each part a class and a variable of its own.',
      property,
    );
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

  /** Whether the element sets a variable in every state, and so inherits none of its values. */
  owns(variable: string): boolean {
    return this.winner(variable, []) !== undefined;
  }

  isSet(variable: string): boolean {
    return this.#sourcesOf(variable).length > 0;
  }

  #staysOpen(variable: string): boolean {
    return this.#target.hasVariables && !isInternal(variable);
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
    const values = this.#sheet.variables.get(name) ?? [];
    const isLeftToPage = values.length === 0 && this.#staysOpen(name);
    if (this.#sheet.rethemed.has(name) && !isLeftToPage) this.flattened.add(name);
    return values.flatMap(({ value, conditions: written }) => {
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
