import type { ThemeToken } from './authority/authority';
import { sortByOrder } from './authority/class-order';
import { createCanonicalizer } from './canonical';
import { deriveTheme, listTokens } from './derive-theme';
import type { DesignSystem } from './design-system';
import type { Installation, RawSystem } from './installation';

/** A browser has no scanner: there, classes are handed to Tailwind directly. */
type Host = Pick<Installation, 'stock'> & Partial<Pick<Installation, 'Scanner'>>;

/** Puts our stable interface around Tailwind's unstable one. */
export function wrapSystem(path: string, raw: RawSystem, { stock, Scanner }: Host): DesignSystem {
  const verdicts = new Map<string, boolean>();
  const css = new Map<string, string | undefined>();
  let classes: string[] | undefined;
  let variants: string[] | undefined;
  let variables: Map<string, { value: string }> | undefined;
  let tokens: ThemeToken[] | undefined;

  return {
    path,
    theme: deriveTheme(raw, stock),
    ownVariants: [...raw.variants.keys()]
      .filter((name) => !stock.variants.has(name))
      .flatMap((name) => [name, ...raw.variants.getCompletions(name).map((v) => `${name}-${v}`)])
      .sort(),

    hasCss(className) {
      let verdict = verdicts.get(className);
      if (verdict === undefined) {
        verdict =
          !raw.invalidCandidates.has(className) &&
          raw.parseCandidate(className).some((parsed) => raw.compileAstNodes(parsed).length > 0);
        verdicts.set(className, verdict);
      }
      return verdict;
    },

    cssOf(className) {
      if (!css.has(className)) css.set(className, raw.candidatesToCss([className])[0] ?? undefined);
      return css.get(className);
    },

    hasUtility: (root) =>
      raw.utilities.has(root, 'static') || raw.utilities.has(root, 'functional'),

    listClasses: () => (classes ??= raw.getClassList().map(([name]) => name)),

    listVariants: () =>
      (variants ??= raw
        .getVariants()
        .flatMap(({ name, values, hasDash }) => [
          name,
          ...values.map((value) => `${name}${hasDash ? '-' : ''}${value}`),
        ])),

    listTokens: () => (tokens ??= listTokens(raw, stock)),

    inStylesheetOrder: (list) => sortByOrder(raw.getClassOrder([...new Set(list)])),

    canonicalize: createCanonicalizer(raw),

    variablesMatching(pattern) {
      const { prefix } = raw.theme;
      const wanted = prefix ? pattern.replace('--', `--${prefix}-`) : pattern;
      return [...raw.theme.entries()]
        .map(([name]) => name)
        .filter((name) =>
          wanted.endsWith('*') ? name.startsWith(wanted.slice(0, -1)) : name === wanted,
        );
    },

    valueOfVariable: (name) => (variables ??= new Map(raw.theme.entries())).get(name)?.value,

    missedByScanner(list) {
      if (!Scanner) return [];
      const content = `${list.join('\n')}\n`;
      const found = new Set(new Scanner({}).scanFiles([{ content, extension: 'txt' }]));
      return list.filter((className) => !found.has(className));
    },
  };
}
