import type { Finding } from '@csszyx/core';
import { Cascade } from './css/cascade';
import { overlapsIn } from './css/overlaps';
import { inOneDirection, rulesOf, type Rule } from './css/rules';
import type { Sheet } from './css/sheet';
import { statesOf } from './css/states';
import { Unsupported } from './css/unsupported';
import { isInternal, isVariable, variablesIn } from './css/variables';
import { doubtsAbout } from './doubts';
import { withShorthands } from './targets/shorthands';
import type { Style, StyleValue, Target } from './targets/target';

export interface Styled {
  readonly style: Style;
  /** By class. One that is unsupported has no part in the style. */
  readonly findings: ReadonlyMap<string, Finding>;
}

interface Work {
  readonly sheet: Sheet;
  readonly target: Target;
  readonly findings: Map<string, Finding>;
}

/** The style of an element that has these classes, each of which has CSS. */
export function styleOf(classes: readonly string[], sheet: Sheet, target: Target): Styled {
  const work: Work = { sheet, target, findings: new Map() };
  const rules = sheet.system.inStylesheetOrder(classes).flatMap((className) => {
    try {
      return rulesOf(className, sheet, target);
    } catch (error) {
      refuse(className, error, work);
      return [];
    }
  });
  // A class is in the style whole or not at all, so each refusal starts the work anew.
  for (;;) {
    const refused = work.findings.size;
    const kept = inOneDirection(rules.filter(({ className }) => !work.findings.has(className)));
    for (const [className, overlap] of overlapsIn(kept)) refuse(className, overlap, work);
    if (work.findings.size > refused) continue;
    const doubts = new Map<string, Finding>();
    const style: Record<string, StyleValue> = {};
    for (const element of new Set(kept.map(({ pseudoElement }) => pseudoElement))) {
      const own = kept.filter(({ pseudoElement }) => pseudoElement === element);
      const cascade = new Cascade(own, sheet, target);
      const made = withShorthands(convertAll(cascade, work));
      Object.assign(style, element ? { [element]: made } : made);
      for (const [className, doubt] of doubtsAbout(own, cascade, target))
        doubts.set(className, doubt);
    }
    if (work.findings.size === refused) {
      return { style, findings: new Map([...doubts, ...work.findings]) };
    }
  }
}

function refuse(className: string, error: unknown, { target, findings }: Work): void {
  if (!(error instanceof Unsupported)) throw error;
  const message = `\`${className}\` cannot be expressed: ${target.name} ${error.message}.`;
  findings.set(className, { code: 'unsupported-class', message, help: error.help });
}

function convertAll(cascade: Cascade, work: Work): Style {
  const groups = new Map<string, string[]>();
  for (const property of cascade.properties) {
    const group = work.target.groupOf(property);
    groups.set(group, [...(groups.get(group) ?? []), property]);
  }
  return Object.fromEntries([...groups.values()].flatMap((group) => convert(group, cascade, work)));
}

function convert(group: string[], cascade: Cascade, work: Work): [string, StyleValue][] {
  const { target, sheet } = work;
  let state: readonly string[] | undefined;
  try {
    const cases = statesOf(cascade.conditionsOf(cascade.inputsOf(group))).map((holding) => {
      state = holding;
      const lookup = (property: string): string | undefined => cascade.valueOf(property, holding);
      const declarations = group.flatMap((property): [string, string][] => {
        cascade.checkParts(property, holding);
        const value = lookup(property);
        if (value === undefined) checkVariables(cascade.winner(property, holding), cascade);
        return value === undefined ? [] : [[property, value]];
      });
      return { holding, style: target.convert(new Map(declarations), lookup, sheet) };
    });
    const keys = new Set(cases.flatMap(({ style }) => Object.keys(style)));
    return [...keys].map((key) => [
      key,
      target.branch(cases.map(({ holding, style }) => ({ holding, value: style[key] ?? null }))),
    ]);
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    const suspects = [error.property ?? [], group].flat();
    const rules = suspects.flatMap(
      (name) => (state ? cascade.winner(name, state) : cascade.rulesFor(name).at(-1)) ?? [],
    );
    if (!rules[0]) throw error;
    refuse(rules[0].className, error, work);
    return [];
  }
}

function checkVariables(rule: Rule | undefined, cascade: Cascade): void {
  if (!rule) return;
  const inputs = [...cascade.inputsOf(variablesIn(rule.value))];
  const missing = inputs.find(
    (name) => isVariable(name) && !isInternal(name) && !cascade.isSet(name),
  );
  if (!missing) return;
  throw new Unsupported(
    `has no CSS variables, and the build knows no \`${missing}\``,
    'Declare it in `@theme` or `:root`, or set it in the same call.',
    rule.property,
  );
}
