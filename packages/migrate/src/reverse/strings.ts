import {
  findBinding,
  helperOf,
  isFunction,
  originOf,
  returnTypeOf,
  unwrap,
  type Node,
  type Path,
} from '@csszyx/compiler/syntax';
import { Draft } from '../edit/draft';
import type { Place } from './meaning';
import { openFile, scopeOf, type ReverseFile } from './reverse-file';
import { csszyxNameOf } from './uses';
import { isResponsive, planVariants, type Library } from './variants-plan';

/** Constants may refer to one another. */
const MAX_STEPS = 8;

/** Whether an expression that the compiler cannot see into gives a class string, once reversed. */
export function givesString(written: Node, place: Omit<Place, 'mode'>, steps = 0): boolean {
  const node = unwrap(written);
  const { file, scope } = place;
  const follow = (next: Node, from = scope): boolean =>
    steps < MAX_STEPS && givesString(next, { file, scope: from }, steps + 1);
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string';
    case 'TemplateLiteral':
      return true;
    case 'ConditionalExpression':
      return follow(node.consequent) && follow(node.alternate);
    // Of what gives a string, only the slots of `szv` have members.
    case 'MemberExpression':
      return follow(node.object);
    case 'Identifier': {
      const binding = findBinding(file.module, node.name, scope);
      const declared = binding?.kind === 'const' ? binding.declaration.node : undefined;
      const init = declared?.type === 'VariableDeclarator' && declared.init;
      return init ? follow(init, binding?.declaration) : false;
    }
    case 'CallExpression':
      if (/^(_sz|szr|szcn)/.test(csszyxNameOf(node.callee, scope, file) ?? '')) return true;
      if (helperOf(node.callee, scopeOf(file, scope))) return true;
      if (returnsString(node.callee, scope, file)) return true;
      return (
        libraryOf(node.callee, scope, file) !== undefined &&
        !isResponsive({ node, parent: scope }, file)
      );
    default:
      return false;
  }
}

function returnsString(name: Node, scope: Path, file: ReverseFile): boolean {
  const origin = name.type === 'Identifier' ? originOf(name.name, scopeOf(file, scope)) : undefined;
  if (origin?.kind !== 'declaration') return false;
  const { node } = origin.path;
  const value = node.type === 'VariableDeclarator' ? node.init : node;
  return !!value && isFunction(value) && returnTypeOf(value)?.type === 'TSStringKeyword';
}

/**
 * The library behind a name for variants, once reversed. Its file may come before or after this
 * one, and so hold `cva` already, or an `szv` that will turn into it.
 */
export function libraryOf(name: Node, scope: Path, file: ReverseFile): Library | undefined {
  const origin = name.type === 'Identifier' ? originOf(name.name, scopeOf(file, scope)) : undefined;
  if (origin?.kind !== 'declaration') return undefined;
  const { module, path } = origin;
  const init = path.node.type === 'VariableDeclarator' ? path.node.init : undefined;
  if (init?.type !== 'CallExpression') return undefined;
  const owner =
    module === file.module ? file : openFile(module, new Draft(module.file.source), file.options);
  const does = helperOf(init.callee, scopeOf(owner, path))?.does;
  if (does === 'cva' || does === 'tv') return does;
  if (csszyxNameOf(init.callee, path, owner) !== 'szv') return undefined;
  const plan = planVariants({ node: init, parent: path }, owner);
  return typeof plan === 'string' ? undefined : plan.library;
}
