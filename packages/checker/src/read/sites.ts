import {
  attributeExpression,
  attributeName,
  findBinding,
  HELPER_PACKAGE,
  importOf,
  pathsAt,
  receiverOf,
  unwrap,
  writtenKey,
  type Ast,
  type Dialect,
  type Path,
} from '@csszyx/compiler/syntax';
import type { Span } from '@csszyx/core';
import { escapeRegExp } from '../escape-regexp';
import { definesVariants, termOf, termOfHelperCall, termOfSlots } from './expression';
import { fieldOf, spreadOut } from './members';
import type { ClassList } from './reading';
import { flowOf, inner, type Flow, type Script } from './script';
import { concatenation, group, textPart, UNKNOWN, type Term } from './term';
import { termOfVariants } from './variants';
import { writtenText } from './written-text';

/** A place that may hold a list. Sites are read in order, since one may take in a later one. */
export interface Site extends Span {
  readonly kind: ClassList['kind'];
  readonly read: () => Term;
}

/** The attributes that add up to an element's classes, and what each takes. */
const JOINED = new Map<string, Dialect>([
  ['class', 'flags'],
  ['classList', 'flags'],
  ['className', 'arrays'],
]);

/** The arguments of the methods of `classList` that give an element a class. */
const ADDED = new Map<string, [from: number, to?: number]>([
  ['add', [0]],
  ['toggle', [0, 1]],
  ['replace', [1, 2]],
]);

const MAKES_ELEMENT = /^(h|createElement|cloneElement)$/;

const CALL = /(?<![\w$])[\w$]+(?=\s*(?:\?\.)?\(|<)/g;

/** JSX attributes first, then the DOM's own API, then the calls that neither has taken in. */
export function sitesIn(script: Script): Site[] {
  const { root, file } = script.module;
  const pathsOf = (pattern: RegExp, keep?: (word: string) => boolean): Path[] => {
    const matches = [...file.source.matchAll(pattern)].filter(([word]) => !keep || keep(word));
    const offsets = matches.map(({ index }) => index);
    return pathsAt(root, offsets);
  };
  const names = ['sz', ...JOINED.keys(), ...script.attributes].map(escapeRegExp).join('|');
  const spread = /\bclass(Name)?['"]?\s*:/.test(file.source) ? String.raw`|\{(?=\s*\.\.\.)` : '';
  const mentions = pathsOf(new RegExp(String.raw`(?<![\w$])(?:${names})(?![\w$])${spread}`, 'g'));

  const elements = new Map<Ast.JSXOpeningElement, Path>();
  for (const path of mentions) {
    const attribute = path.node.type === 'JSXSpreadAttribute' ? path : path.parent;
    const element = attribute?.parent;
    if (element?.node.type === 'JSXOpeningElement') elements.set(element.node, element);
  }
  return [
    ...[...elements].flatMap(([node, path]) => elementSites(flowOf(script, path), node)),
    ...mentions.flatMap(
      (path) => domSite(script, path) ?? setterSite(script, path) ?? propSite(script, path) ?? [],
    ),
    ...pathsOf(CALL, (name) => mayBeHelper(name, script)).flatMap(
      (path) => callSite(script, path) ?? [],
    ),
  ];
}

function elementSites(element: Flow, node: Ast.JSXOpeningElement): Site[] {
  const site = (read: () => Term): Site => ({ kind: 'element', ...spanOf(node), read });
  const joined = new Map<string, () => Term>();
  const apart: (() => Term)[] = [];
  for (const attribute of node.attributes) {
    if (attribute.type === 'JSXSpreadAttribute') {
      const fields = (): Flow[] =>
        fieldOf(inner(element, attribute.argument), 'class', 'className');
      apart.push(() =>
        group(
          fields().map((field) => termOf(field, 'arrays')),
          'items',
        ),
      );
      continue;
    }
    const name = attributeName(attribute);
    const read = (): Term => termOfAttribute(element, attribute, JOINED.get(name));
    // Of a repeated attribute, one replaces the other.
    if (JOINED.has(name) && !joined.has(name)) joined.set(name, read);
    else if (name === 'sz')
      apart.push(() => group([termOfAttribute(element, attribute, 'sz')], 'strings'));
    else if (JOINED.has(name) || element.script.attributes.includes(name)) apart.push(read);
  }
  return [() => group(Array.from(joined.values(), (read) => read())), ...apart].map(site);
}

function termOfAttribute(element: Flow, attribute: Ast.JSXAttribute, dialect?: Dialect): Term {
  const { value } = attribute;
  if (value?.type !== 'Literal') {
    const expression = attributeExpression(attribute);
    if (!expression) return UNKNOWN;
    const flow = inner(element, expression);
    return dialect ? termOf(flow, dialect) : termOfSlots(flow);
  }
  const { source } = element.script.module.file;
  const notation = { attribute: { quote: source.charAt(value.start), isJsx: true } };
  const written = writtenText(source, { start: value.start + 1, end: value.end - 1 }, notation);
  return textPart(written, dialect === 'sz').term;
}

/** `element.classList.add(…)` and `element.className = …` */
function domSite(script: Script, { node: name, parent: member }: Path): Site | undefined {
  const outer = member?.parent;
  if (member?.node.type !== 'MemberExpression' || member.node.property !== name || !outer) return;
  const key = writtenKey(name, member.node.computed);
  const { node } = outer;
  if (key === 'className' && node.type === 'AssignmentExpression' && node.left === member.node) {
    const read = (): Term => {
      const term = termOf(inner(flowOf(script, outer), node.right), 'strings');
      if (node.operator !== '+=') return term;
      const earlier = { ...spanOf(node.left), term: UNKNOWN };
      return concatenation([earlier, { ...spanOf(node.right), term }]);
    };
    return { kind: 'element', ...spanOf(node), read };
  }
  if (key !== 'classList' || node.type !== 'MemberExpression' || !outer.parent) return undefined;
  const call = flowOf(script, outer.parent);
  const called = outer.parent.node;
  const range = ADDED.get(writtenKey(node.property, node.computed) ?? '');
  if (!range || called.type !== 'CallExpression' || called.callee !== node) return undefined;
  const read = (): Term => {
    const given = called.arguments.slice(...range).flatMap((each) => spreadOut(inner(call, each)));
    return group(given.map((each) => termOf(each, 'strings')));
  };
  return { kind: 'call', ...spanOf(called), read };
}

/** `element.setAttribute('class', …)` */
function setterSite(script: Script, { node: name, parent: path }: Path): Site | undefined {
  if (path?.node.type !== 'CallExpression' || !receiverOf(path.node, 'setAttribute')) return;
  const [first, value] = path.node.arguments;
  if (first !== name || writtenKey(name, true) !== 'class' || !value) return undefined;
  const read = (): Term => termOf(inner(flowOf(script, path), value), 'strings');
  return { kind: 'element', ...spanOf(path.node), read };
}

/** `createElement('p', { className: … })` and `h('p', { class: … })` */
function propSite(script: Script, { parent: path }: Path): Site | undefined {
  const props = path?.parent;
  const call = props?.parent?.node;
  if (path?.node.type !== 'Property' || call?.type !== 'CallExpression') return undefined;
  const { key, computed, value } = path.node;
  const dialect = JOINED.get(writtenKey(key, computed) ?? '');
  const callee = call.callee.type === 'MemberExpression' ? call.callee.property : call.callee;
  const makesElement = MAKES_ELEMENT.test(writtenKey(callee, false) ?? '');
  if (!dialect || !makesElement || call.arguments[1] !== props?.node) return undefined;
  const read = (): Term => termOf(inner(flowOf(script, path), value), dialect);
  return { kind: 'call', ...spanOf(call), read };
}

function mayBeHelper(name: string, { helpers, module }: Script): boolean {
  if (name === 'default' || helpers.mayBeHelper(name)) return true;
  const binding = findBinding(module, name, module.root);
  const [source, imported = ''] = (binding && importOf(binding)) ?? [];
  return source !== undefined && (HELPER_PACKAGE.test(source) || helpers.mayBeHelper(imported));
}

function callSite(script: Script, name: Path): Site | undefined {
  const callee = name.parent?.node.type === 'MemberExpression' ? name.parent : name;
  const path = callee.parent;
  const node = path?.node;
  if (!path || node?.type !== 'CallExpression' || unwrap(node.callee) !== callee.node) return;
  const call = flowOf(script, path);
  const helper = script.helpers.helperOf(call, node.callee);
  if (!helper) return undefined;
  if (definesVariants(helper)) {
    return { kind: 'variants', ...spanOf(node), read: () => termOfVariants(call, node, helper) };
  }
  const read = (): Term =>
    script.readCalls.has(node) ? UNKNOWN : termOfHelperCall(call, node, helper);
  return { kind: 'call', ...spanOf(node), read };
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}
