import {
  bindingsIn,
  evaluate,
  findBinding,
  leavesOf,
  reading,
  unwrap,
  writtenKey,
  type Ast,
  type Node,
  type Path,
} from '@csszyx/compiler/syntax';
import { SEALED } from '@csszyx/core';
import { lexiconOf, wordsOf } from '../classes/lexicon';
import { everySelection } from '../selections';
import { combinersFor, type Combiner } from './combiners';
import { holdsOutside } from './outside-uses';
import { hasPackage, type ReverseFile } from './reverse-file';
import { isExported, isItem, outermost, usesOf } from './uses';
import { readConfig, type Config, type Layer } from './variants-config';

type Call = Path<Ast.CallExpression>;

export type Library = 'cva' | 'tv';

export const PACKAGES = { cva: 'class-variance-authority', tv: 'tailwind-variants' } as const;

const MAX_SELECTIONS = 20_000;

export interface Plan {
  readonly library: Library;
  readonly config: Config;
  /** The calls, or with slots each place that takes one. */
  readonly results: readonly Path[];
  /** What has to settle the conflicts that `cva` leaves. */
  readonly merger?: Combiner;
}

type Refusal = 'variants-differ' | 'variants-library' | 'variants-shared';

const plans = new WeakMap<Node, Plan | Refusal>();

/** It does not depend on who asks, so every file gets the same answer. */
export function planVariants(call: Call, file: ReverseFile): Plan | Refusal {
  const plan = plans.get(call.node) ?? makePlan(call, file);
  plans.set(call.node, plan);
  return plan;
}

function makePlan(call: Call, file: ReverseFile): ReturnType<typeof planVariants> {
  const config = readConfig(call, file);
  const declarator = call.parent?.node;
  const id = declarator?.type === 'VariableDeclarator' ? declarator.id : undefined;
  const binding =
    id?.type === 'Identifier' && !id.typeAnnotation
      ? findBinding(file.module, id.name, call)
      : undefined;
  if (!config || binding?.kind !== 'const') return 'variants-differ';
  const hasSlots = config.fields.has('slots');
  const results = all(usesOf(binding), (use) => resultsOf(use, hasSlots, file));
  if (!results || (hasSlots && isExported(binding))) return 'variants-differ';
  const takesString = (use: Path, user: ReverseFile): boolean =>
    resultsOf(use, false, user) !== undefined;
  if (isExported(binding) && !holdsOutside(binding, file, takesString)) return 'variants-shared';

  const has = (library: Library): boolean =>
    file.imports.takesPackages && hasPackage(file, PACKAGES[library]);
  const twMerge = file.options.loadTwMerge?.(file.module.file.filename);
  const agrees = (merge?: (classes: string) => string): boolean =>
    givesTheSame(config, file, merge);
  const canCva = !hasSlots && has('cva');
  if (canCva && agrees()) return { library: 'cva', config, results };
  if (has('tv') && agrees(twMerge)) return { library: 'tv', config, results };
  // Another file could not know that a result has to be merged.
  for (const merger of canCva && !isExported(binding) ? combinersFor({ file, scope: call }) : []) {
    if (merger.merge && !merger.isGuess && agrees(merger.merge))
      return { library: 'cva', config, results, merger };
  }
  return canCva || has('tv') ? 'variants-differ' : 'variants-library';
}

function all(paths: readonly Path[], find: (path: Path) => Path[] | undefined): Path[] | undefined {
  const found = paths.map(find);
  return found.every((each) => each !== undefined) ? found.flat() : undefined;
}

/** Where the result of one use arrives, if that is always a place that takes a class string. */
function resultsOf(
  { node, parent }: Path,
  hasSlots: boolean,
  file: ReverseFile,
): Path[] | undefined {
  if (/^(TSTypeQuery|Export)/.test(parent?.node.type ?? '')) return [];
  if (parent?.node.type !== 'CallExpression' || parent.node.callee !== node) return undefined;
  const call = parent as Call;
  if (isResponsive(call, file) || mayPassClass(call, file)) return undefined;
  const follow = (path: Path, isWhole: boolean): Path[] | undefined => {
    const around = outermost(path).parent;
    if (around?.node.type === 'VariableDeclarator') {
      const bindings = bindingsIn(file.module, { node: around.node.id, parent: around });
      return all(bindings.flatMap(usesOf), (use) => {
        const binding = bindings.find(({ name }) => 'name' in use.node && name === use.node.name);
        const steps =
          binding?.kind === 'const' && !isExported(binding) ? binding.steps?.length : undefined;
        if (steps === undefined || steps > Number(isWhole)) return undefined;
        return follow(use, isWhole && steps === 0);
      });
    }
    if (!isWhole) return isItem(path, file) ? [path] : undefined;
    return around?.node.type === 'MemberExpression' ? follow(around, false) : undefined;
  };
  const results = follow(call, hasSlots);
  return hasSlots ? results : results && [call];
}

/** Whether a call chooses by breakpoint, which neither library can. */
export function isResponsive(call: Call, file: ReverseFile): boolean {
  const [argument] = call.node.arguments;
  if (!argument) return false;
  const selection = evaluate(argument, reading(file.evaluation, file.module, call));
  return leavesOf(selection)
    .flatMap((leaf) => (leaf.kind === 'object' ? [...leaf.entries.values()] : []))
    .some(({ value }) => leavesOf(value).some(({ kind }) => kind === 'object'));
}

/** Both libraries add a `className` among the props to their result, and `szv` does not. */
function mayPassClass(call: Call, file: ReverseFile): boolean {
  const isClass = (property: Node): boolean =>
    property.type === 'Property' &&
    /^class(Name)?$/.test(writtenKey(property.key, property.computed) ?? 'class');
  const mayHold = (written: Node): boolean => {
    const node = unwrap(written);
    if (node.type === 'ObjectExpression') {
      return node.properties.some((each) =>
        each.type === 'Property' ? isClass(each) : mayHold(each.argument),
      );
    }
    // `variants`, in `({ className, ...variants })`.
    const binding =
      node.type === 'Identifier' ? findBinding(file.module, node.name, call) : undefined;
    const declared = binding?.declaration.node;
    const pattern = declared?.type === 'VariableDeclarator' ? declared.id : declared;
    return !(
      binding?.steps === undefined &&
      pattern?.type === 'ObjectPattern' &&
      pattern.properties.some(isClass)
    );
  };
  return call.node.arguments.some(mayHold);
}

/** Compares the layers, joined and then given to `merge`, with `szv` for every selection and slot. */
function givesTheSame(
  { layers }: Config,
  file: ReverseFile,
  merge?: (classes: string) => string,
): boolean {
  const options = new Map<string, Set<string>>();
  for (const [name, wanted] of layers.flatMap(({ conditions }) => Object.entries(conditions))) {
    const values = [wanted].flat().map(String);
    options.set(name, new Set([...(options.get(name) ?? ['\0']), ...values]));
  }
  const selections = everySelection(options, MAX_SELECTIONS);
  if (!selections) return false;
  const lexicon = lexiconOf(file.options.system);
  const sorted = (classes: string): string => [...new Set(wordsOf(classes))].sort().join(' ');
  const slots = [...new Set(layers.flatMap((layer) => layer.slots))];
  return selections.every((selection) => {
    const applies = ({ conditions }: Layer): boolean =>
      Object.entries(conditions).every(([name, wanted]) =>
        [wanted]
          .flat()
          .map(String)
          .includes(selection[name] ?? ''),
      );
    const chosen = layers.filter(applies);
    return slots.every((slot) => {
      const texts = chosen
        .filter((layer) => layer.slots.includes(slot))
        .map(({ classes }) => classes);
      const joined = texts.join(' ');
      return (
        sorted(merge?.(joined) ?? joined) ===
        sorted(lexicon.merge(texts.map((text) => SEALED + text)))
      );
    });
  });
}
