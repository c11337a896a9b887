// Named class strings, which the host looks up when a class expression gives one of their names.
import {
  evaluate,
  handWrittenPieces,
  isNothing,
  leavesOf,
  literal,
  lowerElement,
  mapLeaves,
  placeOf,
  quote,
  replace,
  select,
  source,
  withinLimits,
  type ClassSource,
  type Code,
  type Compilation,
  type Node,
} from '@csszyx/compiler/syntax';
import type { Finding, Span } from '@csszyx/core';
import type { TemplateToken } from '../template';
import type { TemplateTree } from './tree';

/** The classes of each token, by its name. */
export type Tokens = ReadonlyMap<string, string>;

const NOT_STATIC: Finding = {
  code: 'unsupported-template',
  message: 'A token is one fixed class string, and this one depends on code.',
  help: 'Write a token for each case, or move the condition to the `sz` of the element.',
};

const NOT_MERGED: Finding = {
  code: 'uncertain-value',
  message:
    'Some classes here are known only at run time, and this host can join them but not merge them.',
  help: "Where two set one property, Tailwind's order decides. Choose between literal classes to have the later win.",
};

/** Reports the classes of each token, and rewrites those that are sz objects as strings. */
export function compileTokens(compilation: Compilation, tree: TemplateTree): Tokens | undefined {
  const { module, report, edits } = compilation;
  if (!tree.template.tokens) return undefined;
  const tokens = new Map<string, string>();

  function compileToken({ name, value }: TemplateToken): void {
    const text = value.kind === 'text' ? value.text : undefined;
    const expression = value.kind === 'code' ? tree.expressionOf(value)?.node : undefined;
    // The syntax error has been reported.
    if (text === undefined && !expression) return;
    const findings = report.findings.length;
    const sz: ClassSource = { kind: 'sz', span: value, text, expression, code: [] };
    const classes = lowerElement(compilation, [sz], module.root);
    if (classes.kind === 'fixed') {
      tokens.set(name, classes.text);
      if (expression) edits.push(replace(value, [quote(classes.text)]));
    } else {
      report.findings.length = findings;
      report.findings.push({ finding: NOT_STATIC, place: placeOf(module, value) });
    }
  }
  // A token's classes keep their names, since the host holds them in a table.
  compilation = { ...compilation, mangling: undefined };
  for (const token of tree.template.tokens) {
    withinLimits(compilation, placeOf(module, token.value), () => compileToken(token));
  }
  return tokens;
}

/** Only a whole value is looked up, so a token that joins other classes is written out. */
export function classWithTokens(compilation: Compilation, node: Node, tokens: Tokens): ClassSource {
  const lookedUp = (code: Code): Code => {
    if (tokens.size === 0) return code;
    const table = `new Map(${JSON.stringify([...tokens])})`;
    return [`((name) => ${table}.get(name) ?? name)(`, ...code, ')'];
  };
  return {
    kind: 'class',
    code: lookedUp(source(node)),
    lower(lowering, context) {
      const value = evaluate(node, context);
      if (leavesOf(value).every((leaf) => leaf.kind === 'literal' || isNothing(leaf))) {
        const expanded = mapLeaves(value, (leaf) =>
          leaf.kind === 'literal' && typeof leaf.value === 'string'
            ? literal(tokens.get(leaf.value) ?? leaf.value, leaf.place)
            : leaf,
        );
        return handWrittenPieces(compilation, lowering, expanded);
      }
      const ref = select(node, context);
      if (!ref) return [];
      return [{ kind: 'dynamic', ref: { ...ref, code: lookedUp(ref.code) }, isLowered: true }];
    },
  };
}

const JOIN = '((...items) => items.flat(Infinity).filter(Boolean).join(" "))';

/** For a host that can import no merger. Any other helper is left, for the host to refuse. */
export function withoutMerging(compilation: Compilation, code: Code, sz: Span): Code {
  const helpers = code.filter((part) => typeof part !== 'string' && part.kind === 'helper');
  if (helpers.length === 0 || helpers.some(({ name }) => name !== '__szLayers')) return code;
  compilation.report.findings.push({ finding: NOT_MERGED, place: placeOf(compilation.module, sz) });
  return code.map((part) => (typeof part !== 'string' && part.kind === 'helper' ? JOIN : part));
}

/** The class `flex` must not be taken for a token of that name. With a space after it, it is not. */
export function apartFromTokens(code: Code, tokens: Tokens): Code {
  const words = code.flatMap((part) => (typeof part === 'string' ? part.split(/[\s"]+/) : []));
  return words.some((word) => tokens.has(word)) ? ['(', ...code, ') + " "'] : code;
}
