import { findBinding, helperOf, RUNTIME_ENTRY, type Ast, type Path } from '@csszyx/compiler/syntax';
import { wordsOf } from '../classes/lexicon';
import { lostComments } from '../edit/comments';
import { flat } from '../print/layout';
import { entryDocs } from '../print/print-sz';
import { printClasses } from './print-terms';
import { scopeOf, type ReverseFile } from './reverse-file';
import { libraryOf } from './strings';
import { outermost, usesOf } from './uses';
import type { Config } from './variants-config';
import { PACKAGES, planVariants } from './variants-plan';

/** Rewrites an `szv` call where it stands, so that its layout and comments stay. */
export function reverseVariants(file: ReverseFile, call: Path<Ast.CallExpression>): void {
  const { draft, style } = file;
  const plan = planVariants(call, file);
  if (typeof plan === 'string') return draft.skip(plan, call.node.start);
  const { library, config, results, merger } = plan;

  for (const { property, classes } of config.layers) {
    const text =
      lostComments(draft.textOf(property.value), '') + printClasses(classes, style.quote);
    draft.replace(
      property.value,
      property.shorthand ? `${draft.textOf(property.key)}: ${text}` : text,
    );
    draft.countClasses(wordsOf(classes).length, wordsOf(classes).length);
  }
  for (const property of config.compounds) {
    draft.replace(property, draft.textOf(property).replace(/^['"]?sz['"]?/, 'class'));
  }
  addFalseDefaults(config, file);
  const { name, use } = file.imports.offer(PACKAGES[library], library);
  use();
  draft.replace(
    call.node,
    `${name}(${library === 'cva' ? cvaArguments(config, file) : draft.textOf(config.node)})`,
  );

  for (const result of results) {
    const text = draft.textOf(result.node);
    // The slots of `tv` are functions.
    if (config.fields.has('slots')) draft.replace(result.node, `${text}()`);
    else if (merger && !isMergedAnyway(result, file)) {
      merger.use();
      draft.replace(result.node, `${merger.name}(${text})`);
    }
  }
}

/** `szv` takes a missing choice for `false`. The libraries have to be told. */
function addFalseDefaults(
  { node, fields, layers, defaults }: Config,
  { draft, style }: ReverseFile,
): void {
  const missing = layers
    .flatMap(({ conditions }) => Object.entries(conditions))
    .filter(
      ([name, wanted]) =>
        defaults[name] === undefined && [wanted].flat().map(String).includes('false'),
    );
  const entries = entryDocs(
    Object.fromEntries(missing.map(([name]) => [name, false])),
    style.quote,
  );
  const last = node.properties.at(-1);
  if (entries.length === 0 || !last) return;
  const added = entries.map(flat).join(', ');
  const present = fields.get('defaultVariants');
  if (present)
    draft.replace(
      present,
      draft.textOf(present).replace(/\{\s*/, (open) => `${open}${added}, `),
    );
  else {
    const space = /\s*$/.exec(draft.source.slice(node.start, last.start))?.[0] ?? ' ';
    draft.replace(last, `${draft.textOf(last)},${space}defaultVariants: { ${added} }`);
  }
}

/** `cva` takes the base apart from the rest. */
function cvaArguments({ node, fields }: Config, { draft, style }: ReverseFile): string {
  const base = fields.get('base');
  if (!base) return `${printClasses('', style.quote)}, ${draft.textOf(node)}`;
  const before = draft.textOf({ start: node.start, end: base.start });
  const after = draft.textOf({ start: base.end, end: node.end });
  const rest = /^\s*\}$/.test(after)
    ? before.trimEnd() + after
    : before + after.replace(/^\s*,\s*/, '');
  const text = draft.textOf(base).replace(/^[^:]*:\s*/, '');
  return fields.size === 1 ? lostComments(rest, '') + text : `${text}, ${rest}`;
}

/** Beside another item of `sz`, or as `cn(_sz(result))`. */
function isMergedAnyway(result: Path, file: ReverseFile): boolean {
  const around = outermost(result).parent;
  const outer = around?.parent;
  if (around?.node.type === 'ArrayExpression' && outer?.node.type === 'JSXExpressionContainer') {
    return around.node.elements.filter((each) => each && each.type !== 'Literal').length > 1;
  }
  return (
    around?.node.type === 'CallExpression' &&
    outer?.node.type === 'CallExpression' &&
    helperOf(outer.node.callee, scopeOf(file, outer))?.does === 'merge'
  );
}

/** Takes `VariantProps` from the library that all the definitions which it reads now come from. */
export function reverseVariantProps(file: ReverseFile): void {
  const { module, draft, imports } = file;
  const binding = findBinding(module, 'VariantProps', module.root);
  const statement = binding?.declaration.parent?.node;
  if (
    !binding ||
    statement?.type !== 'ImportDeclaration' ||
    !RUNTIME_ENTRY.test(statement.source.value)
  )
    return;
  const libraries = usesOf(binding).map((use) => {
    const type = use.parent?.node;
    const [query] = type?.type === 'TSTypeReference' ? (type.typeArguments?.params ?? []) : [];
    return query?.type === 'TSTypeQuery' ? libraryOf(query.exprName, use, file) : undefined;
  });
  const [library, ...others] = new Set(libraries);
  if (!library || others.length > 0) return;
  imports.add(PACKAGES[library], 'type VariantProps');
  // The clean-up removes the old import, which nothing refers to under this name.
  draft.replace(binding.identifier, 'VariantProps as _szVariantProps');
}
