import { existsSync } from 'node:fs';
import { classesOf } from '@csszyx/core';
import { classPrefixOf } from '@csszyx/core/class-prefix';
import type { CsszyxTodoEntry, CsszyxTodoMap } from '@csszyx/migrate';
import { isTailwindClass, type DesignSystem } from '@csszyx/tailwind';
import { lineEndOf } from '@csszyx/templates';
import {
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { Failure, messageOf } from '../failure';
import { indentAt, naming, readTextFile, type Change, type TextFile } from '../files/text-file';

export interface TodoFile {
  readonly path: string;
  /** Missing if there is none yet. */
  readonly file: TextFile | undefined;
  /** It has no prototype, so `__proto__` and `constructor` are ordinary class names. */
  readonly todos: CsszyxTodoMap;
  readonly root: Node | undefined;
}

interface Problem {
  readonly offset: number;
  readonly message: string;
}

const ACTIONS = ['sz:todo', 'sz:keep', 'sz:remove'];

const LEGAL_VALUES =
  'It holds one JSON object. Each key is a class, and its value is "sz:todo", "sz:keep", "sz:remove",\n' +
  'an sz object such as { "p": 4 }, Tailwind classes such as "p-4", null or false.';

export function isUndecided(entry: CsszyxTodoEntry | undefined): boolean {
  return !entry || entry === 'sz:todo';
}

/**
 * A missing or blank file holds no decision. A replacement must give CSS in one of `systems`.
 * @throws With every problem and its line.
 */
export function readTodoFile(
  path: string,
  name: string,
  systems: readonly DesignSystem[],
): TodoFile {
  const file = existsSync(path) ? naming(name, () => readTextFile(path)) : undefined;
  const text = file?.text.replace(/^\uFEFF/, ' ') ?? '';
  const errors: ParseError[] = [];
  const root = text.trim() ? parseTree(text, errors, { disallowComments: true }) : undefined;
  const problems = errors[0] ? [syntaxProblem(errors[0])] : root ? problemsOf(root, systems) : [];
  if (problems.length > 0) {
    const lineOf = (offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;
    const lines = problems.map(({ offset, message }) => `${name}:${lineOf(offset)}: ${message}`);
    throw new Failure(['The todo file is malformed.', ...lines, LEGAL_VALUES].join('\n'));
  }
  const todos = (root ? getNodeValue(root) : Object.create(null)) as CsszyxTodoMap;
  return { path, file, todos, root };
}

/** Appends the classes that the file lacks, and keeps every byte that it has. */
export function addTodos(
  { path, file, todos, root }: TodoFile,
  classes: Iterable<string>,
): Change | undefined {
  const added = [...classes].filter((name) => !Object.hasOwn(todos, name)).sort();
  if (root && added.length === 0) return undefined;
  const text = file?.text ?? '';
  const lineEnd = lineEndOf(text);
  const last = root?.children?.at(-1);
  const indent = (last && indentAt(text, last.offset)) || '  ';
  const lines = added
    .map((name) => `${lineEnd}${indent}${JSON.stringify(name)}: "sz:todo"`)
    .join(',');
  if (last) {
    const end = last.offset + last.length;
    return { path, file, text: `${text.slice(0, end)},${lines}${text.slice(end)}` };
  }
  const before = root ? text.slice(0, root.offset) : text;
  const after = root ? text.slice(root.offset + root.length) : lineEnd;
  return { path, file, text: `${before}{${lines}${lines && lineEnd}}${after}` };
}

function syntaxProblem({ error, offset }: ParseError): Problem {
  const words = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  return { offset, message: `This is not JSON: ${words}.` };
}

function problemsOf(root: Node, systems: readonly DesignSystem[]): Problem[] {
  if (root.type !== 'object') return [{ offset: root.offset, message: 'This is not an object.' }];
  // A replacement may name other entries.
  const listed = new Set(Object.keys(getNodeValue(root) as object));
  const seen = new Set<string>();
  return (root.children ?? []).flatMap(({ offset, children: [key, value] = [] }) => {
    const name = String(key?.value);
    const fault = seen.has(name)
      ? 'is listed twice'
      : /^\S+$/.test(name)
        ? faultOf(value && getNodeValue(value), systems, listed)
        : 'is not one class';
    seen.add(name);
    return fault ? [{ offset, message: `${JSON.stringify(name)} ${fault}.` }] : [];
  });
}

function faultOf(
  value: unknown,
  systems: readonly DesignSystem[],
  listed: ReadonlySet<unknown>,
): string | undefined {
  if (value === null || value === false) return undefined;
  if (typeof value === 'string' && ACTIONS.includes(value)) return undefined;
  const isReplacement =
    typeof value === 'string'
      ? !value.startsWith('sz:')
      : typeof value === 'object' && !Array.isArray(value);
  if (!isReplacement) return `has the illegal value ${JSON.stringify(value)}`;
  const faults = systems.map((system) =>
    replacementFault(value as string | object, system, listed),
  );
  return faults.every(Boolean) ? faults[0] : undefined;
}

function replacementFault(
  value: string | object,
  system: DesignSystem,
  listed: ReadonlySet<unknown>,
): string | undefined {
  const prefix = classPrefixOf(system.theme);
  try {
    const classes =
      typeof value === 'string' ? (value.match(/\S+/g) ?? []) : classesOf(value, prefix);
    if (classes.length === 0) return 'is replaced with no class';
    const dead = classes.find((name) => !isTailwindClass(name, system) && !listed.has(name));
    return dead && `is replaced with \`${dead}\`, for which Tailwind has no CSS`;
  } catch (error) {
    return `has an object that cannot be read: ${messageOf(error)}`;
  }
}
