import type { Node } from '../parse/ast';

/** An expression of the user's that the output still has to run, once and in its turn. */
export interface Selector {
  readonly kind: 'selector';
  readonly node: Node;
  /** What must hold for the source to reach it. */
  readonly guard: Guard;
}

/** Output text, mixed with the user's own nodes and with helpers that need an import. */
export type Code = readonly CodePart[];
export type CodePart =
  | string
  | Selector
  | { readonly kind: 'source'; readonly node: Node }
  | { readonly kind: 'helper'; readonly name: string };

/** Code that reads a value at run time. Equal ids read the same value. */
export interface Ref {
  readonly id: string;
  readonly code: Code;
}

/** Code that is true or false at run time. */
export interface Test extends Ref {
  /** The id of what it compares with a literal. Of such tests on one subject, at most one holds. */
  readonly subject?: string;
}

export interface Assumption {
  readonly test: Test;
  readonly holds: boolean;
}

export type Guard = readonly Assumption[];

export type Primitive = string | number | boolean | null | undefined;

export function refTo(selector: Selector): Ref {
  const { node } = selector;
  return { id: dottedName(node) ?? `#${node.start}`, code: [selector] };
}

/** `props.size`, which is taken to read the same throughout one attribute. */
export function dottedName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  const owner = dottedName(node.object);
  return owner && node.property.type === 'Identifier'
    ? `${owner}.${node.property.name}`
    : undefined;
}

export function around(before: string, ref: Ref, after: string): Ref {
  return { id: before + ref.id + after, code: [before, ...ref.code, after] };
}

export function memberOf(ref: Ref, key: string): Ref {
  return around('', ref, /^[a-z_$][\w$]*$/i.test(key) ? `?.${key}` : `?.[${quote(key)}]`);
}

export function equals(ref: Ref, value: Primitive): Test {
  const text = typeof value === 'string' ? quote(value) : String(value ?? 'void 0');
  return { ...around('', ref, ` === ${value === null ? 'null' : text}`), subject: ref.id };
}

/** Whether `table[ref]` reads `key`. A number or a boolean reads the key that it prints as. */
export function readsKey(ref: Ref, key: string): Test {
  const isPrinted = /^(true|false|null|undefined)$/.test(key) || String(Number(key)) === key;
  return equals(isPrinted ? around('`${', ref, '}`') : ref, key);
}

export function assumed(guard: Guard, test: Test): boolean | undefined {
  for (const { test: known, holds } of guard) {
    if (known.id === test.id) return holds;
    if (holds && test.subject && known.subject === test.subject) return false;
  }
  return undefined;
}

/** Adds to a guard. `k === 'b'` makes an earlier `k !== 'a'` needless, so a lookup's guards stay short. */
export function assume(guard: Guard, test: Test, holds: boolean): Guard {
  const isNeedless = (known: Assumption): boolean =>
    holds && !known.holds && test.subject !== undefined && known.test.subject === test.subject;
  return [...guard.filter((known) => !isNeedless(known)), { test, holds }];
}

/** A literal, for a string or other JSON, that cannot end the script that it is inlined in. */
export function quote(data: unknown): string {
  return JSON.stringify(data).replace(
    /<(?=[/!s])|[\u2028\u2029]/gi,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
