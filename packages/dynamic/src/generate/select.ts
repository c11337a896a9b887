import { RESTATED } from '../selectors';
import { Families } from './families';
import { layerOf, type Rule } from './rules';

export interface Standing {
  /** Whether the page lacks a rule, and is to get it. */
  isNew(rule: Rule): boolean;
  isOnPage(rule: Rule): boolean;
}

/**
 * The style rules for a sheet that follows the page's own, out of a build of all the classes. New
 * ones are given as they are.
 *
 * A new `p-4` would win over the page's `px-2` merely by coming later. So each declaration of the page
 * that belongs after one of ours, and could be overridden by it, is said again in its place.
 */
export function selectStyles(rules: readonly Rule[], standing: Standing): Rule[] {
  const familiesByLayer = new Map<string, Families>();
  return rules.flatMap((rule) => {
    if (rule.defines !== undefined) return [];
    const layer = layerOf(rule.path);
    const taken = familiesByLayer.get(layer);
    if (standing.isNew(rule)) {
      const families = taken ?? new Families();
      for (const { properties } of rule.parts) families.add(properties);
      familiesByLayer.set(layer, families);
      return rule;
    }
    if (!taken || !standing.isOnPage(rule)) return [];
    let body = '';
    for (const { text, properties } of rule.parts) {
      if (!taken.overlaps(properties)) continue;
      taken.add(properties);
      body += text;
    }
    return body ? { ...rule, body, path: [...rule.path, `@media ${RESTATED}`] } : [];
  });
}

/** The variables, `@property` rules and keyframes that some styles refer to, directly or not. */
export function selectDefinitions(rules: readonly Rule[], styles: readonly Rule[]): Rule[] {
  const definitions = rules.filter(({ defines }) => defines !== undefined);
  const words = new Set<string>();
  const isNeeded = ({ defines = '' }: Rule): boolean => words.has(defines.replace(/^@\S+ /, ''));
  const needed = new Set<Rule>();
  let fresh = styles;
  while (fresh.length > 0) {
    for (const { body } of fresh) {
      for (const [word] of body.matchAll(/(?:\\.|[\w\x80-\uffff-])+/g)) words.add(word);
    }
    fresh = definitions.filter((rule) => !needed.has(rule) && isNeeded(rule));
    for (const rule of fresh) needed.add(rule);
  }
  return definitions.filter((rule) => needed.has(rule));
}
