import { parseWithOxc, unwrap, type Node } from '@csszyx/compiler/syntax';
import { wordsOf } from '../classes/lexicon';

// Twelve independent conditions.
const MAX_BRANCHES = 4096;

export interface Claim {
  readonly filename: string;
  /** The compiler's expression. */
  readonly expected: string;
  /** Expressions whose classes nobody knows. Each must keep its place among the rest. */
  readonly opaque: readonly string[];
  /** The compiler's expression for each name that the rewrite leaves as it is. */
  readonly known: ReadonlyMap<string, string>;
}

export interface Candidate {
  /** Expressions with commas between them, as they will be written. */
  readonly items: string;
  /** What the helper around them does to their joined classes. */
  readonly merge?: ((classes: string) => string) | undefined;
}

interface List {
  readonly node: Node;
  readonly source: string;
}

/** One branch: the outcome of each test, and which literal each compared expression equals. */
interface Branch {
  readonly decide: (test: string, subject?: string) => boolean;
  readonly placeholder: (key: string) => string;
  readonly opaque: ReadonlySet<string>;
  readonly known: ReadonlyMap<string, List | undefined>;
}

/** Reads the text that would be written, and compares it with the compiler's in every branch. */
export function prove(claim: Claim, { items, merge }: Candidate): boolean {
  const parse = (text: string): List | undefined => parseList(text, claim.filename);
  const [expected, actual] = [parse(claim.expected), parse(items)];
  if (!expected || !actual) return false;
  const opaque = new Set(claim.opaque.map(keyOf));
  const known = new Map(Array.from(claim.known, ([name, code]) => [keyOf(name), parse(code)]));
  const names = new Map<string, string>();
  const placeholder = (key: string): string =>
    names.get(key) ?? names.set(key, `szvalue${names.size}`).get(key) ?? '';

  return inEveryBranch((decide) => {
    const wanted = run(expected, { decide, placeholder, opaque, known: new Map() });
    const given = run(actual, { decide, placeholder, opaque, known });
    return outline(wanted) === outline(merge ? merge(given) : given);
  });
}

function parseList(text: string, filename: string): List | undefined {
  // Inside a generator, an expression may `await` and `yield`.
  const source = `async function* list() { [${text}\n] }`;
  const parsed = parseWithOxc({ filename, source });
  const [declared] = parsed.kind === 'program' ? parsed.program.body : [];
  const [statement] = declared?.type === 'FunctionDeclaration' ? (declared.body?.body ?? []) : [];
  return statement?.type === 'ExpressionStatement'
    ? { node: statement.expression, source }
    : undefined;
}

function keyOf(text: string): string {
  return text.trim().replaceAll('"', "'");
}

/** The order of classes counts only against those that are unknown. */
function outline(classes: string): string {
  const runs = classes.split(/(\bszvalue\d+)/);
  return runs.map((text) => [...new Set(wordsOf(text))].sort().join(' ')).join('|');
}

function inEveryBranch(holds: (decide: Branch['decide']) => boolean): boolean {
  const pending: boolean[][] = [[]];
  for (let count = 0, given = pending.pop(); given; given = pending.pop()) {
    const outcomes = new Map<string, boolean>();
    const matched = new Set<string | undefined>();
    const plan = given;
    const decide: Branch['decide'] = (test, subject) => {
      const decided = outcomes.get(test);
      if (decided !== undefined) return decided;
      if (subject !== undefined && matched.has(subject)) return false;
      const outcome = plan[outcomes.size] ?? false;
      if (outcomes.size >= plan.length) pending.push([...outcomes.values(), true]);
      if (outcome) matched.add(subject);
      outcomes.set(test, outcome);
      return outcome;
    };
    if (++count > MAX_BRANCHES || !holds(decide)) return false;
  }
  return true;
}

function run({ node: root, source }: List, branch: Branch): string {
  const key = (node: Node): string => keyOf(source.slice(unwrap(node).start, unwrap(node).end));

  function holds(test: Node): boolean {
    const node = unwrap(test);
    if (node.type === 'Literal') return Boolean(node.value);
    if (node.type === 'UnaryExpression' && node.operator === '!') return !holds(node.argument);
    if (node.type === 'LogicalExpression' && node.operator !== '??') {
      return node.operator === '&&'
        ? holds(node.left) && holds(node.right)
        : holds(node.left) || holds(node.right);
    }
    if (node.type !== 'BinaryExpression' || !/^[!=]==$/.test(node.operator)) {
      return branch.decide(key(node));
    }
    const subject = node.right.type === 'Literal' ? key(node.left) : undefined;
    const isEqual = branch.decide(`${key(node.left)} === ${key(node.right)}`, subject);
    return isEqual === (node.operator === '===');
  }

  const join = (nodes: readonly (Node | null)[]): string =>
    nodes.map((node) => (node ? text(node) : '')).join(' ');

  function text(expression: Node): string {
    const node = unwrap(expression);
    const known = branch.known.get(key(node));
    if (known) return run(known, { ...branch, known: new Map() });
    return (branch.opaque.has(key(node)) ? undefined : read(node)) ?? branch.placeholder(key(node));
  }

  function read(node: Node, field: 'cooked' | 'raw' = 'cooked'): string | undefined {
    switch (node.type) {
      case 'Literal':
        return typeof node.value === 'string' ? node.value : '';
      case 'ArrayExpression':
        return join(node.elements);
      case 'SpreadElement':
        return text(node.argument);
      case 'ConditionalExpression':
        return text(holds(node.test) ? node.consequent : node.alternate);
      case 'LogicalExpression':
        if (node.operator === '&&') return holds(node.left) ? text(node.right) : '';
        return key(node.right) === "''" ? text(node.left) : undefined;
      case 'BinaryExpression':
        return node.operator === '+' ? text(node.left) + text(node.right) : undefined;
      case 'TemplateLiteral':
        return node.quasis
          .map(
            ({ value }, index) =>
              `${value[field]}${join(node.expressions.slice(index, index + 1))}`,
          )
          .join('');
      case 'TaggedTemplateExpression':
        return key(node.tag) === 'String.raw' ? read(node.quasi, 'raw') : undefined;
      case 'CallExpression':
        // The compiler has settled the conflicts among the classes that it knows.
        if (key(node.callee).startsWith('__sz')) return join(node.arguments);
        return node.callee.type === 'MemberExpression' && key(node).endsWith(').slice(1)')
          ? text(node.callee.object).slice(1)
          : undefined;
      default:
        return undefined;
    }
  }
  return text(root);
}
