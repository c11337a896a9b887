import { Visitor, type Node, type ObjectExpression, type Program } from 'oxc-parser';
import { Failure } from '../failure';

type Property = Exclude<ObjectExpression['properties'][number], { type: 'SpreadElement' }>;

const MAX_STEPS = 20;

/** The object literal that a config file exports, through `defineConfig`, constants and functions. */
export function findConfigObject(program: Program): ObjectExpression {
  let node = exportedValue(program);
  // The statements in which a name is looked up, innermost first.
  let statements: readonly Node[] = program.body;
  for (let step = 0; node && step < MAX_STEPS; step++) {
    switch (node.type) {
      case 'ObjectExpression':
        return node;
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        node = node.expression;
        break;
      case 'CallExpression':
        node = isNamed(node.callee, 'defineConfig') ? node.arguments[0] : undefined;
        break;
      case 'Identifier':
        node = mentions(program, node.name) === 2 ? constant(statements, node.name) : undefined;
        break;
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        node = node.body ?? undefined;
        break;
      case 'BlockStatement':
        statements = [...node.body, ...statements];
        node = onlyReturn(program, node);
        break;
      default:
        node = undefined;
    }
  }
  throw new Failure('It does not export one plain object.');
}

export function isNamed(node: Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name;
}

/** How often a name is written. More than its declaration and one use may mean that it is changed. */
export function mentions(program: Program, name: string): number {
  let count = 0;
  new Visitor({ Identifier: (node) => void (count += Number(node.name === name)) }).visit(program);
  return count;
}

export function exportedValue({ body }: Program): Node | undefined {
  for (const statement of body) {
    if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
    if (statement.type !== 'ExpressionStatement') continue;
    const { expression } = statement;
    if (expression.type !== 'AssignmentExpression' || expression.left.type !== 'MemberExpression')
      continue;
    const { object, property } = expression.left;
    if (isNamed(object, 'module') && isNamed(property, 'exports')) return expression.right;
  }
  return undefined;
}

function constant(statements: readonly Node[], name: string): Node | undefined {
  const declarator = statements
    .flatMap((statement) =>
      statement.type === 'VariableDeclaration' ? statement.declarations : [],
    )
    .find(({ id }) => isNamed(id, name));
  return declarator?.init ?? undefined;
}

/** The value of a function's last statement, if the function returns nowhere else. */
function onlyReturn(program: Program, block: Node & { body: readonly Node[] }): Node | undefined {
  const returns: Node[] = [];
  const functions: Node[] = [];
  const addFunction = (node: Node): void => void functions.push(node);
  new Visitor({
    ReturnStatement: (node) => void returns.push(node),
    ArrowFunctionExpression: addFunction,
    FunctionExpression: addFunction,
    FunctionDeclaration: addFunction,
  }).visit(program);
  const holds = (outer: Node, inner: Node): boolean =>
    outer.start < inner.start && inner.end <= outer.end;
  const nested = functions.filter((node) => holds(block, node));
  const own = returns.filter(
    (node) => holds(block, node) && !nested.some((inner) => holds(inner, node)),
  );
  const last = block.body.at(-1);
  return own.length === 1 && last?.type === 'ReturnStatement'
    ? (last.argument ?? undefined)
    : undefined;
}

/** The property that gives a key its value, if the object has one. */
export function decisiveProperty(
  { properties }: ObjectExpression,
  key: string,
): Property | undefined {
  const decisive = properties.findLast(
    (property) =>
      property.type === 'SpreadElement' ||
      property.computed ||
      isNamed(property.key, key) ||
      (property.key.type === 'Literal' && property.key.value === key),
  );
  if (!decisive) return undefined;
  if (
    decisive.type === 'SpreadElement' ||
    decisive.computed ||
    decisive.kind !== 'init' ||
    decisive.method
  ) {
    throw new Failure(`Its \`${key}\` may come from elsewhere.`);
  }
  return decisive;
}
