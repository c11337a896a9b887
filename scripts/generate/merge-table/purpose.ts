import type { __unstable__loadDesignSystem } from '@tailwindcss/node';

export type DesignSystem = Awaited<ReturnType<typeof __unstable__loadDesignSystem>>;
type AstNode = ReturnType<DesignSystem['candidatesToAst']>[number][number];

interface Declaration {
  readonly property: string;
  readonly value: string;
  /** Whether it styles the children or the placeholder, and not the element. */
  readonly isElsewhere: boolean;
}

/** Defaults that come along and give way to the class that is for them: `text-xs`, `border-2`. */
const DEFAULT_VALUE = /^var\(--tw-(border-style|outline-style|leading|ease|duration)\b/;

/** Companions of another property, which no class sets alone. */
const COMPANION =
  /^(--tw-sort|--tw-drop-shadow-size|-moz-.*|-webkit-(?!line-clamp|font-smoothing).*)$/;

/** Variables that a class sets only to undo another: `via-none`, `ease-initial`. */
const UNDOES: Readonly<Record<string, string>> = {
  '--tw-gradient-via-stops': '--tw-gradient-via',
  '--tw-duration': 'transition-duration',
  '--tw-ease': 'transition-timing-function',
};

/** Recipes that Tailwind sorts first, so that other classes refine them in whatever order. */
const RECIPES: Readonly<Record<string, string>> = {
  'sr-only': '(sr-only)',
  'not-sr-only': '(sr-only)',
  container: '(container)',
};

function declarationsOf(nodes: readonly AstNode[], isElsewhere = false): Declaration[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'declaration') {
      return [{ property: node.property, value: node.value ?? '', isElsewhere }];
    }
    // At-rules hold only registrations and fallbacks.
    if (node.kind !== 'rule') return [];
    return declarationsOf(node.nodes, isElsewhere || / > |::/.test(node.selector));
  });
}

function variablesReadBy({ value }: Declaration): Set<string> {
  return new Set(value.match(/(?<=var\()--tw-[\w-]+/g));
}

/** Of a chain of variables, the ends that carry the class's value. */
function carriers(variables: readonly Declaration[]): string[] {
  const ends = variables
    .filter((variable) => !variables.some((own) => variablesReadBy(variable).has(own.property)))
    .map(({ property }) => UNDOES[property] ?? property);
  const colors = ends.filter((name) => name.endsWith('-color'));
  return colors.length ? colors : ends;
}

/**
 * What a class is for, by the CSS that Tailwind gives it; nothing if it is invalid. An entry is a
 * CSS property, a `--tw-*` variable, `filter.--tw-blur` for a variable that composes a property,
 * or `(…)` for what no arbitrary property can stand for.
 */
export function purposeOf(design: DesignSystem, className: string): string[] {
  const recipe = RECIPES[className];
  if (recipe) return [recipe];

  const declarations = declarationsOf(design.candidatesToAst([className]).flat()).filter(
    ({ property, value }) => !COMPANION.test(property) && !DEFAULT_VALUE.test(value),
  );
  const variables = declarations.filter(({ property }) => property.startsWith('--'));
  const plain = declarations.filter((declaration) => !variables.includes(declaration));
  const names = plain.length ? plain.map(({ property }) => property) : carriers(variables);
  if (declarations[0]?.isElsewhere) return [`(${names.join('+')})`];

  const composed = plain.find((declaration) => variablesReadBy(declaration).size > 1);
  if (!composed) return [...new Set(names)];
  // `transform-gpu` and `scale-3d` set no variable; they only say how to put them together.
  const parts = variables.length ? carriers(variables) : ['recipe'];
  return parts.map((part) => `${composed.property}.${part}`);
}
