import type { TransformSourceCodeOptions, TransformSourceCodeResult } from '@csszyx/compiler';
import {
  compile,
  helpersIn,
  mayHoldSz,
  OXC,
  replace,
  sortEdits,
  splice,
  type Compilation,
  type FrontEnd,
} from '@csszyx/compiler/syntax';
import type { Host } from './host';
import { compileElement } from './layer/element';
import { encodeEdits } from './layer/encoding';
import { refuseSzInSpreads } from './layer/spreads';
import { compileTokens } from './layer/tokens';
import { TemplateTree } from './layer/tree';
import { emptyTemplate } from './markup/draft';
import { hostOf } from './scan-template';

/** An attribute, a helper, a type or an import of ours. */
const USES_SZ =
  /[\s(,'"}]sz\s*=|:sz\b|\{\s*sz\s*\}|\b(sz(v|r|cn|Recover)|_sz\w*|Sz[A-Z]\w+)\b|['"]@?csszyx['"/]/;

/**
 * Compiles the sz in a template, and keeps every byte outside what it rewrites. The options and the
 * result are those of `transformOxc`.
 *
 * @throws If `isTemplate` is false of the file.
 */
export function compileTemplate(
  source: string,
  filename: string,
  options: TransformSourceCodeOptions = {},
): TransformSourceCodeResult {
  const host = hostOf(filename, source);
  // JSX in a component's script is that framework's, whatever the rest of the project holds.
  const jsx = host.isInScript ? options.jsx : 'html';
  return compile({ filename, source }, frontEndFor(host), { ...options, jsx });
}

/** For one file. The compiler calls `parse`, `compileMarkup` and `print` in that order. */
function frontEndFor({ isInScript, read, write }: Host): FrontEnd {
  let tree: TemplateTree;
  let compilation: Compilation;
  return {
    ...OXC,
    isEsModule: write.imports !== undefined,

    parse(file) {
      // The compiler also asks for a file with `<html>`, which matters only in JSX.
      const isOurs = isInScript || mayHoldSz(file.source.replaceAll('<html', ''));
      tree = new TemplateTree(file.source, isOurs ? read(file) : emptyTemplate());
      const parsed = tree.parse();
      const isFaulty = parsed.kind === 'failure' || tree.problems.length > 0;
      if (!isFaulty || isInScript || tree.template.tokens || USES_SZ.test(file.source))
        return parsed;
      // It only has the word somewhere, so what we cannot read is for its host to judge.
      tree = new TemplateTree(file.source, emptyTemplate());
      return tree.parse();
    },

    compileMarkup(given) {
      compilation = given;
      const { file } = compilation.module;
      for (const { finding, start, end } of tree.problems) {
        compilation.report.findings.push({ finding, place: { file, start, end } });
      }
      encodeEdits(compilation.edits, tree.parts);
      const tokens = compileTokens(compilation, tree);
      for (const element of tree.template.elements) {
        compileElement(element, { compilation, tree, write, tokens });
      }
      refuseSzInSpreads(compilation, tree);
    },

    print(file, rewrite) {
      const { program, edits, imports: statements } = rewrite;
      if (!statements || !write.imports) return splice(file, rewrite);
      const { template } = tree;
      const inMarkup = edits.filter(({ first }) =>
        template.scripts.every(({ start, end }) => first.start < start || first.start >= end),
      );
      const helpers = [...helpersIn(inMarkup)].sort();
      const placed = write.imports({ statements, helpers, source: file.source, template, program });
      if ('message' in placed) {
        const { start = 0, end = 0 } = inMarkup.find((e) => helpersIn([e]).size > 0)?.first ?? {};
        compilation.report.findings.push({ finding: placed, place: { file, start, end } });
      }
      const added = 'message' in placed ? [] : placed.map((each) => replace(each, [each.text]));
      return splice(file, { program, edits: sortEdits([...edits, ...added]), imports: '' });
    },
  };
}
