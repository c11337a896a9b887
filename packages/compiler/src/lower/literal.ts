import { MAX_DEPTH, type Place, type SourceFile } from '@csszyx/core';
import type { ClassUse } from '../api';
import type { Ast, Node } from '../parse/ast';
import { classesAt, keyPathBelow, type KeyPath } from './leaf-classes';

// Comparing each key with those before it is the cheapest test for a repeat, up to about here.
const MAX_KEYS = 64;

/** Where an object stands, and where its classes are reported. */
export interface LiteralScope {
  readonly file: SourceFile;
  readonly uses: ClassUse[];
  readonly path: KeyPath;
  readonly keyPlaces: readonly Place[];
}

/**
 * The class string of an object that holds nothing but literals, straight from its syntax. Most
 * objects are such, and this halves the time of a cold build. Anything else gives `undefined` and is
 * left to the evaluator, which would give the same for these.
 */
export function lowerLiteral(
  { properties }: Ast.ObjectExpression,
  scope: LiteralScope,
): string | undefined {
  if (scope.path.keys.length >= MAX_DEPTH || properties.length > MAX_KEYS) return undefined;
  const { file, uses } = scope;
  const paths: KeyPath[] = [];
  let text = '';
  for (const property of properties) {
    if (property.type !== 'Property' || property.computed) return undefined;
    const { key, value: node } = property;
    const name = key.type === 'Identifier' ? key.name : primitiveOf(key);
    if (typeof name !== 'string' || mayCancelOthers(name)) return undefined;
    const path = keyPathBelow(scope.path, name);
    if (paths.includes(path)) return undefined;
    paths.push(path);

    if (node.type === 'ObjectExpression' && path.isBranch) {
      const keyPlaces = [...scope.keyPlaces, { file, start: key.start, end: key.end }];
      const inner = lowerLiteral(node, { file, uses, path, keyPlaces });
      if (inner === undefined) return undefined;
      if (inner) text = text ? `${text} ${inner}` : inner;
      continue;
    }
    const value = primitiveOf(node);
    const classes = value === undefined ? undefined : classesAt(path, value);
    if (!classes) return undefined;
    for (const className of classes) {
      uses.push(new LiteralUse({ className, keys: path.keys, value }, property, scope));
      text = text ? `${text} ${className}` : className;
    }
  }
  return text;
}

/** `touch` and `touchPanX` are the only keys that can cancel one another inside an object. */
export function mayCancelOthers(key: string): boolean {
  return key.startsWith('touch');
}

function primitiveOf(node: Node): string | number | boolean | undefined {
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    const value = primitiveOf(node.argument);
    return typeof value === 'number' ? -value : undefined;
  }
  if (node.type !== 'Literal') return undefined;
  const { value } = node;
  return typeof value === 'object' || typeof value === 'bigint' ? undefined : value;
}

/** Places are read only for a class that is at fault, so they are made then. It holds no syntax. */
class LiteralUse implements ClassUse {
  readonly className: string;
  readonly keys: readonly string[];
  readonly value: unknown;
  readonly #scope: LiteralScope;
  readonly #keyStart: number;
  readonly #keyEnd: number;
  readonly #start: number;
  readonly #end: number;

  constructor(
    use: Pick<ClassUse, 'className' | 'keys' | 'value'>,
    { key, value }: { key: Node; value: Node },
    scope: LiteralScope,
  ) {
    this.className = use.className;
    this.keys = use.keys;
    this.value = use.value;
    this.#scope = scope;
    this.#keyStart = key.start;
    this.#keyEnd = key.end;
    this.#start = value.start;
    this.#end = value.end;
  }

  get keyPlaces(): Place[] {
    const { file, keyPlaces } = this.#scope;
    return [...keyPlaces, { file, start: this.#keyStart, end: this.#keyEnd }];
  }

  get valuePlace(): Place {
    return { file: this.#scope.file, start: this.#start, end: this.#end };
  }
}
