import {
  attributeExpression,
  attributeName,
  attributeText,
  HELPER_PACKAGE,
  helperOf,
  pathsAt,
  type Ast,
  type Helper,
  type Importer,
  type Module,
  type Path,
  type Scope,
} from '@csszyx/compiler/syntax';
import { readTerm } from './read-term';
import { readVariants } from './read-variants';
import { termsIn, textAt, type Term } from './term';

interface Found {
  readonly term: Term;
  readonly scope: Scope;
}

export interface AttributeSite extends Found {
  readonly kind: 'attribute';
  readonly node: Ast.JSXAttribute;
  readonly element: Path<Ast.JSXOpeningElement>;
}

/** A helper's call outside any class attribute, or a definition of variants. */
export interface CallSite extends Found {
  readonly kind: 'call';
  readonly node: Ast.CallExpression;
  readonly helper: Helper;
}

export type Site = AttributeSite | CallSite;

/** Outside an attribute, a project's own function is looked into only if it has such a name. */
const LIKELY_HELPERS = String.raw`c[nx]|clsx|cva|tv|_sz|tw\w*|\w*[cC]lass\w*|\w*[mM]erge\w*`;

function patternFor({ root }: Module): RegExp {
  const imported = root.node.body.flatMap((node) =>
    node.type === 'ImportDeclaration' && HELPER_PACKAGE.test(node.source.value)
      ? node.specifiers.map(({ local }) => local.name.replaceAll('$', '\\$'))
      : [],
  );
  const names = [LIKELY_HELPERS, ...imported].join('|');
  return new RegExp(String.raw`(?<![\w$.])(?:class(?:Name)?\s*=|(?:${names})[ \t]*[(<])`, 'g');
}

function readAttribute(node: Ast.JSXAttribute, scope: Scope): Term | undefined {
  const text = attributeText(node, scope.module);
  if (text !== undefined && node.value) return textAt(node.value, text);
  const expression = attributeExpression(node);
  return expression && readTerm(expression, { scope, dialect: 'strings' });
}

/** The places that hold classes, in source order. */
export function findSites(module: Module, importModule: Importer): Site[] {
  const offsets = Array.from(module.file.source.matchAll(patternFor(module)), ({ index }) => index);
  const sites: Site[] = [];
  const readCallees = new Set<unknown>();

  function siteAt({ node: name, parent: path }: Path): Site | undefined {
    if (!path || readCallees.has(name)) return undefined;
    const { node, parent } = path;
    const scope = { module, path, importModule };
    if (node.type === 'JSXAttribute' && node.name === name) {
      const term = /^class(Name)?$/.test(attributeName(node)) && readAttribute(node, scope);
      const element = parent as Path<Ast.JSXOpeningElement>;
      return term ? { kind: 'attribute', node, element, term, scope } : undefined;
    }
    if (node.type !== 'CallExpression' || node.callee !== name) return undefined;
    const helper = helperOf(name, scope);
    if (!helper) return undefined;
    const isDefinition = helper.does === 'cva' || helper.does === 'tv';
    const term = isDefinition
      ? readVariants(node, helper, scope)
      : readTerm(node, { scope, dialect: 'strings' });
    return { kind: 'call', node, helper, term, scope };
  }

  for (const path of pathsAt(module.root, offsets)) {
    const site = siteAt(path);
    if (!site) continue;
    sites.push(site);
    for (const term of termsIn(site.term)) if (term.kind === 'list') readCallees.add(term.callee);
  }
  return sites;
}
