import {
  isFunction,
  joinedList,
  receiverOf,
  unwrap,
  writtenKey,
  type Ast,
  type Dialect,
  type Node,
} from '@csszyx/compiler/syntax';
import { follow, resultsOf } from './follow';
import type { ClassHelper } from './helpers';
import { keyText, quasiTexts, stringText } from './literals';
import { fieldOf, itemsOf, propertiesOf, spreadOut, type Property } from './members';
import { conditionsOf, inner, moved, onlyAt, type Flow } from './script';
import { concatenation, group, textPart, UNKNOWN, when, type Part, type Term } from './term';
import { apartFrom } from './written-text';

/** The classes of an expression, in a place that takes `dialect`. */
export function termOf(flow: Flow, dialect: Dialect): Term {
  return choiceOf(follow(flow), dialect);
}

/** The same for an attribute that may also name the parts of a component: `{ title: 'p-4' }`. */
export function termOfSlots(flow: Flow): Term {
  const styles = follow(flow).flatMap((value) => {
    if (value.path.node.type !== 'ObjectExpression') return [value];
    return propertiesOf(value).flatMap(({ value: slot }) =>
      follow(moved(slot, slot.path, onlyAt(slot.path.node))),
    );
  });
  return choiceOf(styles, 'arrays');
}

function choiceOf(values: readonly Flow[], dialect: Dialect): Term {
  const branches = values.map((value) => {
    const { conditions, variable } = value;
    return { conditions, variable, term: withAdditions({ ...value, conditions: [] }, dialect) };
  });
  const [only, other] = branches;
  const isPlain = only && !other && only.conditions.length === 0 && !only.variable;
  return isPlain ? only.term : { kind: 'choice', branches };
}

function withAdditions(value: Flow, dialect: Dialect): Term {
  const { node } = value.path;
  const term = termOfValue(value, dialect);
  if (!value.additions || node.type === 'ArrayExpression') return term;
  // The parts stand apart in the source, so none of them is a text that could be a fragment.
  const first = { start: node.start, end: node.end, term: when([], term) };
  return concatenation([first, ...value.additions.map((each) => partOf(each, dialect))]);
}

function termOfValue(flow: Flow, dialect: Dialect): Term {
  const { script } = flow;
  const { node } = flow.path;
  const inSz = dialect === 'sz';
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string'
        ? textPart(stringText(node, script), inSz).term
        : UNKNOWN;
    case 'TemplateLiteral':
      return concatenation(templateParts(flow, node, dialect));
    case 'BinaryExpression':
      if (node.operator !== '+') return UNKNOWN;
      return concatenation(operandsOf(node).map((each) => partOf(inner(flow, each), dialect)));
    case 'ArrayExpression':
      return group(itemsOf(flow).map((item) => termOf(item, dialect)));
    case 'ObjectExpression':
      return dialect === 'flags' ? flagsOf(propertiesOf(flow)) : UNKNOWN;
    case 'CallExpression':
      return termOfCall(flow, node, dialect);
    default:
      // className={({ isActive }) => …}
      return isFunction(node) ? choiceOf(resultsOf(flow), dialect) : UNKNOWN;
  }
}

function partOf(flow: Flow, dialect: Dialect): Part {
  const { start, end } = flow.path.node;
  return { start, end, term: termOf(flow, dialect === 'sz' ? dialect : 'strings') };
}

function templateParts(flow: Flow, node: Ast.TemplateLiteral, dialect: Dialect): Part[] {
  const texts = quasiTexts(node, flow.script);
  return texts.flatMap((text, index) => {
    const part = textPart(text, dialect === 'sz');
    const expression = node.expressions[index];
    if (!expression) return [part];
    const span = { start: text.end, end: texts[index + 1]?.start ?? node.end };
    return [part, { ...partOf(inner(flow, expression), dialect), ...span }];
  });
}

function operandsOf(sum: Node): Node[] {
  const operands: Node[] = [];
  let rest = sum;
  for (; rest.type === 'BinaryExpression' && rest.operator === '+'; rest = rest.left) {
    operands.push(rest.right);
  }
  return [rest, ...operands.reverse()];
}

/** `{ 'p-4': isWide }` */
function flagsOf(properties: readonly Property[]): Term {
  // `{ p: 4 }` is a style, given to a function that only shares the name of a helper.
  if (properties.some(({ value }) => isData(unwrap(value.path.node)))) return UNKNOWN;
  const taken = new Set(properties.map(({ name }) => name));
  return group(
    properties.map(({ name, key, value, isShorthand }) => {
      const { script, path, conditions, variable } = key;
      const flag = conditionsOf(value.path.node, true, script);
      if (name === undefined || /^\d+$/.test(name)) {
        return termOf(moved(key, path, ...flag), 'strings');
      }
      const written =
        path.node.type === 'Identifier'
          ? keyText(path.node, isShorthand, script)
          : stringText(path.node, script);
      const { term } = textPart(apartFrom(written, taken));
      return {
        kind: 'choice',
        branches: [{ term, conditions: [...conditions, ...flag], variable }],
      };
    }),
  );
}

function isData(node: Node): boolean {
  if (node.type !== 'Literal') return node.type === 'ObjectExpression';
  return typeof node.value === 'number' ? node.value > 1 : typeof node.value === 'string';
}

function termOfCall(flow: Flow, node: Ast.CallExpression, dialect: Dialect): Term {
  const helper = flow.script.helpers.helperOf(flow, node.callee);
  if (helper) return definesVariants(helper) ? UNKNOWN : termOfHelperCall(flow, node, helper);
  const list = joinedList(node);
  if (list) return termOf(inner(flow, list), dialect === 'sz' ? dialect : 'arrays');

  const [argument] = node.arguments;
  if (!argument) return UNKNOWN;
  const first = inner(flow, argument);
  // lit's directives
  const name = writtenKey(unwrap(node.callee), false) ?? '';
  if (/^(classMap|ifDefined)$/.test(name)) return termOf(first, 'flags');
  if (receiverOf(node, 'join')) return UNKNOWN;
  // button({ size: 'sm', className: 'mt-2' })
  const passed = fieldOf(first, 'class', 'className').map((each) => termOf(each, 'flags'));
  return group([UNKNOWN, ...passed], 'strings');
}

export function definesVariants({ does }: ClassHelper): boolean {
  return does === 'cva' || does === 'tv' || does === 'szv';
}

export function termOfHelperCall(flow: Flow, node: Ast.CallExpression, helper: ClassHelper): Term {
  flow.script.readCalls.add(node);
  const given = node.arguments.flatMap((argument) => spreadOut(inner(flow, argument)));
  const items = given.map((each) => termOf(each, helper.takes));
  return group(items, helper.does === 'join' ? undefined : 'strings');
}
