import { join } from 'node:path';
import { transformOxc } from '@csszyx/compiler';
import { classesToSz, MAX_ATTRIBUTE_BYTES, type Finding } from '@csszyx/core';
import { isTailwindClass, judge, type DesignSystem, type Use } from '@csszyx/tailwind';
import { EXIT, Failure } from '../failure';
import { parseScript } from '../files/parse-script';
import { Projects } from '../project/projects';
import { print, type Terminal } from '../terminal';

interface Explanation {
  /** The other spelling, and notes on it. */
  readonly lines: readonly string[];
  readonly uses: readonly Use[];
  readonly findings: readonly Finding[];
}

// `p: 4` and `p:4`, but not `md:p-4` or `md:2xl:flex`.
const BARE_OBJECT = /^(?:[\w$]+|'[^']*'|"[^"]*")\s*:(?:[\s'"{]|(?:-?[\d.]+|true)\s*(?:,|$))/;
// `[{ p: 4 }]` and `['p-4']`, but not `[color:red]` or `[&>p]:flex`.
const OBJECT_OR_ARRAY = /^(?:\{|\[[\s{'"]|\[[^\]]*[{,]\s)/;

export async function explain(
  given: string,
  { css }: { readonly css?: string },
  terminal: Terminal,
): Promise<number> {
  const { cwd, stdout, stderr } = terminal;
  // An attribute may be pasted whole.
  const text = given
    .trim()
    .replace(/^(?:sz|class|className)=(?:\{([^]*)\}|(["'])([^]*)\2)$/, '$1$3')
    .trim();
  if (!text) throw new Failure("There is nothing to explain. Give '{ p: 4 }' or 'p-4'.");
  if (Buffer.byteLength(text) > MAX_ATTRIBUTE_BYTES) {
    throw new Failure('The text is over the limit of 100 KB. Explain it in parts.');
  }
  const projects = new Projects({ cwd, css });
  const system = await projects.systemOf({ path: join(cwd, 'index.tsx'), folder: cwd });
  const sz = OBJECT_OR_ARRAY.test(text) ? text : BARE_OBJECT.test(text) ? `{ ${text} }` : undefined;
  const { lines, uses, findings } = sz ? explainSz(sz, system) : explainClasses(text, system);

  const classes = new Set(uses.map(({ className }) => className));
  const rules = [...classes].flatMap((name) => system.cssOf(name)?.trimEnd() ?? []);
  print(stdout, ...lines, ...rules.flatMap((rule) => ['', rule]));
  const problems = [...findings, ...uses.flatMap((use) => judge(use, system)?.finding ?? [])];
  print(stderr, ...[...projects.tailwind.notices].map((notice) => `Note: ${notice}`));
  for (const { code, message, help } of problems)
    print(stderr, `${code}: ${message}`, `  help: ${help}`);
  return problems.length > 0 ? EXIT.incomplete : EXIT.done;
}

/** The compiler reads the text as it reads any source: it runs none of it. */
function explainSz(sz: string, { theme }: DesignSystem): Explanation {
  const result = transformOxc(elementWith(sz), 'explain.tsx', { theme });
  // `classes` also has those that lose a merge.
  const fixed = fixedClassesOf(result.code);
  const classes = fixed ?? [...result.classes];
  const lines = classes.length > 0 ? [classes.join(' ')] : [];
  if (!fixed && classes.length > 0) {
    lines.push('Part of this is known only at run time. These are all that it may give.');
  }
  const uses = result.uses.filter(({ className }) => classes.includes(className));
  return { lines, uses, findings: result.diagnostics };
}

/** The classes of the compiled element, if they are one plain string. */
function fixedClassesOf(code: string): string[] | undefined {
  const [statement] = parseScript('explain.tsx', code)?.body ?? [];
  const element = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  const [attribute, other] =
    element?.type === 'JSXElement' ? element.openingElement.attributes : [];
  if (attribute?.type !== 'JSXAttribute' || other) return undefined;
  const { value } = attribute;
  const node = value?.type === 'JSXExpressionContainer' ? value.expression : value;
  if (node?.type !== 'Literal' || typeof node.value !== 'string') return undefined;
  return node.value.match(/\S+/g) ?? [];
}

function elementWith(sz: string): string {
  const element = `<p sz={${sz}\n} />`;
  // Brackets that close early would parse in one of these, but not in both.
  if (parseScript('explain.tsx', element) && parseScript('explain.tsx', `(${sz}\n)`))
    return element;
  throw new Failure(
    "This is not an sz value. Write an object or an array: { p: 4, bg: 'blue-500' }.",
  );
}

function explainClasses(text: string, system: DesignSystem): Explanation {
  const names = [...new Set(text.split(/\s+/))];
  const isKnown = (name: string): boolean => isTailwindClass(name, system);
  const known = names.filter(isKnown);
  const findings = names
    .filter((name) => !isKnown(name))
    .map(
      (name): Finding =>
        judge({ className: name, keys: [], value: name }, system)?.finding ?? {
          code: 'unknown-class',
          message: `Tailwind has no CSS for \`${name}\`.`,
          help: 'If it is a class of your own, keep it in `className`.',
        },
    );
  return {
    lines: known.length > 0 ? [literalOf(classesToSz(known.join(' '), system.theme).sz)] : [],
    uses: known.map((className) => ({ className, keys: [], value: className })),
    findings,
  };
}

function literalOf(value: unknown): string {
  if (typeof value === 'string') {
    return value.includes("'") || value.includes('"')
      ? JSON.stringify(value)
      : `'${JSON.stringify(value).slice(1, -1)}'`;
  }
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(
    ([key, inner]) => `${/^[a-z_$][\w$]*$/i.test(key) ? key : literalOf(key)}: ${literalOf(inner)}`,
  );
  return `{ ${entries.join(', ')} }`;
}
