import {
  evaluate,
  inPlace,
  leavesOf,
  placeOf,
  withinLimits,
  type Compilation,
} from '@csszyx/compiler/syntax';
import type { Finding } from '@csszyx/core';
import type { TemplateTree } from './tree';

const SZ_IN_SPREAD: Finding = {
  code: 'unsupported-template',
  message: 'This spread gives the element an `sz`, which is compiled only as an attribute.',
  help: 'Write `sz` on the element itself, or put `class: _sz({ … })` in the object.',
};

export function refuseSzInSpreads(compilation: Compilation, tree: TemplateTree): void {
  const { module, report } = compilation;
  for (const part of tree.spreads) {
    const path = tree.expressionOf(part);
    if (!path) continue;
    const place = placeOf(module, part);
    withinLimits(compilation, place, () => {
      const value = evaluate(path.node, inPlace(compilation, path.parent ?? module.root));
      if (leavesOf(value).some((leaf) => leaf.kind === 'object' && leaf.entries.has('sz'))) {
        report.findings.push({ finding: SZ_IN_SPREAD, place });
      }
    });
  }
}
