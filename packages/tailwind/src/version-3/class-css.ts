import type { Root } from 'postcss';
import type { Context, Tailwind3 } from './installation';

/** The CSS that Tailwind's build writes for one class. */
export function printClass(
  className: string,
  context: Context,
  tailwind: Tailwind3,
): string | undefined {
  let generated: Root;
  try {
    const rules = context.offsets.sort(tailwind.generateRules(new Set([className]), context));
    if (rules.length === 0) return undefined;
    generated = tailwind.parse('').append(rules.map(([, rule]) => rule.clone()));
  } catch {
    // Its selector parser throws on some text that is no class.
    return undefined;
  }

  let root = generated.clone();
  try {
    for (const step of tailwind.steps) step(context)(root);
  } catch {
    // An `@apply` of a plain rule needs the whole stylesheet. The class has CSS all the same.
    root = generated;
  }
  // These ask for the variables' defaults in the base layer.
  root.walkAtRules('defaults', (rule) => void rule.remove());
  // Nothing is left of a class whose `theme()` names no value.
  if (root.nodes.length === 0) return undefined;

  root.walk((node) => {
    node.raws = node.type === 'decl' ? {} : { semicolon: true };
  });
  root.raws = { indent: '  ' };
  return `${root.toString()}\n`;
}
