import {
  annotationOf,
  findBinding,
  helperOf,
  originOf,
  referencesTo,
  type Ast,
  type Path,
} from '@csszyx/compiler/syntax';
import { SEALED } from '@csszyx/core';
import { commentsIn } from '../../edit/comments';
import { szDoc } from '../../print/print-sz';
import { areSame } from '../prove/claim';
import type { CallSite } from '../read/find-sites';
import { dataOf, propertiesOf } from '../read/literal';
import { textAt, type Text } from '../read/term';
import type { Script } from '../script';
import { stringClaim } from './as-strings';
import { takesSz } from './as-sz';
import type { Replacement, Rewrite } from './rewrite';
import { createSpeller } from './segments';
import { definitionOf, layersOf, mapValues, selectionsOf, type Definition } from './variants-model';

type Use = Path<Ast.CallExpression>;

/** Every use of a definition, if each is a call in this file that passes nothing but variants. */
function usesOf({ scope, node }: CallSite, { variants }: Definition): Use[] | undefined {
  const declarator = scope.path.parent;
  if (declarator?.node.type !== 'VariableDeclarator' || declarator.node.init !== node) return;
  const { id } = declarator.node;
  const isExported = declarator.parent?.parent?.node.type === 'ExportNamedDeclaration';
  if (id.type !== 'Identifier' || annotationOf(id) || node.typeArguments || isExported) return;
  const binding = findBinding(scope.module, id.name, declarator);
  if (binding?.kind !== 'const') return undefined;
  const references = referencesTo(binding);
  const uses = references.flatMap(({ node: name, parent }): Use[] => {
    if (parent?.node.type !== 'CallExpression' || parent.node.callee !== name) return [];
    const [props, other] = parent.node.arguments;
    const named = propertiesOf(props).filter(([key]) => Object.hasOwn(variants, key));
    const isPlain =
      !props || (props.type === 'ObjectExpression' && named.length === props.properties.length);
    return isPlain && !other ? [{ node: parent.node, parent: parent.parent }] : [];
  });
  return uses.length === references.length ? uses : undefined;
}

/** `szv` gives an object, so each use becomes `sz`, or a string again. */
function replaceUse({ node, parent }: Use, { scope }: CallSite, script: Script): Replacement {
  const attribute = parent?.parent;
  if (attribute?.node.type === 'JSXAttribute') {
    const element = attribute.parent as Path<Ast.JSXOpeningElement>;
    if (takesSz({ node: attribute.node, element, scope: { ...scope, path: element } }, script)) {
      const { start, end } = attribute.node.name;
      return { start, end, write: () => 'sz' };
    }
  }
  return {
    start: node.start,
    end: node.end,
    write: (pen) => `${pen.use('_sz')}(${pen.copy(node)})`,
  };
}

/** `szv` merges. That is right for a definition with no conflicts, or whose result is merged anyway. */
function selectsTheSame(
  site: CallSite,
  { definition, uses }: { definition: Definition; uses: Use[] },
  script: Script,
): boolean {
  const { lexicon, options, module } = script;
  const library = site.helper.does === 'tv' ? 'tv' : 'cva';
  const isMerged = ({ parent }: Use): boolean =>
    parent?.node.type === 'CallExpression' &&
    helperOf(parent.node.callee, { ...site.scope, path: parent })?.does === 'merge';
  const merges = library === 'tv' || uses.every(isMerged);
  const twMerge = merges ? options.loadTwMerge?.(module.file.filename) : undefined;
  if (library === 'tv' && !twMerge) return false;
  const spell = createSpeller(site.term, script, true);
  const resolved = (text: string): string =>
    spell(textAt(site.node, text)).conversion.classes.join(' ');
  return (
    selectionsOf(definition)?.every((selection) => {
      const before = layersOf(definition, selection, library).map(resolved).join(' ');
      // `tv` then gives `undefined`, for which a component may have a default.
      if (library === 'tv' && before.trim() === '') return false;
      const after = lexicon.merge(
        layersOf(definition, selection, 'szv').map((text) => SEALED + resolved(text)),
      );
      const isSame = (classes: string): boolean =>
        areSame(classes, after, { lexicon, isOrdered: true });
      return (
        (library === 'cva' && isSame(before)) || (twMerge !== undefined && isSame(twMerge(before)))
      );
    }) ?? false
  );
}

/** A `cva()` or `tv()` as `szv()`, with its uses. */
export function asSzv(site: CallSite, script: Script): Rewrite | undefined {
  const { node, scope, helper } = site;
  const origin = node.callee.type === 'Identifier' ? originOf(node.callee.name, scope) : undefined;
  const isStock =
    origin?.kind === 'package' &&
    /^(class-variance-authority|tailwind-variants)$/.test(origin.specifier);
  const data = node.arguments.map(dataOf);
  if (
    !isStock ||
    data.includes(undefined) ||
    commentsIn(script.source.slice(node.start, node.end)).length > 0
  )
    return;
  const [first, second] = data;
  if (helper.does === 'tv' && second !== undefined) return undefined;
  const definition = definitionOf(
    helper.does === 'tv' ? first : { ...(second as object), base: first },
  );
  const uses = definition && usesOf(site, definition);
  if (!definition || !uses) return undefined;

  const spell = createSpeller(site.term, script, true);
  const texts: Text[] = [];
  const layer = (classes: string): unknown => {
    const text = textAt(node, classes);
    texts.push(text);
    return spell(text).segments[0] ?? {};
  };
  const { base, variants, compounds, defaults } = definition;
  const config = {
    ...(base && { base: layer(base) }),
    ...(Object.keys(variants).length > 0 && {
      variants: mapValues(variants, (options) => mapValues(options, layer)),
    }),
    ...(compounds.length > 0 && {
      compoundVariants: compounds.map(({ conditions, classes }) => ({
        ...conditions,
        sz: layer(classes),
      })),
    }),
    ...(Object.keys(defaults).length > 0 && { defaultVariants: defaults }),
  };
  const isOneObject = (text: Text): boolean => {
    const [segment, other] = spell(text).segments;
    return typeof segment !== 'string' && !other;
  };
  if (!texts.every(isOneObject) || !selectsTheSame(site, { definition, uses }, script)) return;

  const write: Replacement['write'] = (pen) => {
    pen.drop(node.callee);
    return [`${pen.use('szv')}(`, szDoc(config, pen.quote), ')'];
  };
  return {
    claims: texts.map((text) => stringClaim(text, spell, script)),
    replacements: [
      { start: node.start, end: node.end, write },
      ...uses.map((use) => replaceUse(use, site, script)),
    ],
    spell,
  };
}
