import {
  mayHoldSz,
  pathsAt,
  type Ast,
  type Node,
  type Parsed,
  type Path,
} from '@csszyx/compiler/syntax';
import { countBelow, type Span } from '@csszyx/core';
import { isDomTag } from '../markup/braces';
import type { CodePart, Template, TemplateProblem, TemplateScope } from '../template';
import {
  assignmentTo,
  block,
  closedBlock,
  declareProps,
  node,
  scopeOf,
  statementOf,
  unwrappingBlock,
} from './nodes';
import { parseExpression, parseParameters, parseStatements, type Failure } from './parse-part';

/** The attributes whose values the layer reads, on an element that has an `sz`. */
const READ = /^(sz|class|className|style|\.\.\.)$/;

/** Code with none of these calls nothing, assigns nothing and holds no markup. */
const MAY_ACT = /[(`[]|(?<![=!])=(?!=)|\+\+|--|\bdelete\b|&#?\w+;/;

const SZ_KEY = /[{,]\s*['"]?sz['"]?\s*[:,}]/;

const LEADING_COMMENTS = /\s*(\/\*[^]*?\*\/|\/\/.*)/gy;

/**
 * A template as one syntax tree, with every node at its place in the file. The markup's code is
 * grafted into the scripts, under a node for each scope, so that the evaluator needs to know no host.
 */
export class TemplateTree {
  readonly problems: TemplateProblem[];
  /** All the markup's code, in order. */
  readonly parts: readonly CodePart[];
  /** What is spread on DOM elements. A component may have a prop of its own named `sz`. */
  readonly spreads = new Set<CodePart>();
  readonly #program: Ast.Program;
  readonly #root: Path;
  readonly #needed = new Set<CodePart>();
  readonly #expressions = new Map<CodePart, Path>();

  /** @param isRead Picks more attributes to give an `expressionOf`, on any element. */
  constructor(
    readonly source: string,
    readonly template: Template,
    isRead?: (name: string) => boolean,
  ) {
    this.problems = [...template.problems];
    this.#program = node<Ast.Program>('Program', { start: 0, end: source.length }, { body: [] });
    this.#root = { node: this.#program };
    const parts = [...template.code];
    const mayHaveSzKey = SZ_KEY.test(source);
    for (const { name: tag, attributes } of template.elements) {
      const hasSz = attributes.some(({ name }) => name === 'sz');
      for (const { name, parts: values, isJoiningSpread } of attributes) {
        const isSpread = name === '...' || isJoiningSpread;
        for (const part of values.filter((value) => value.kind === 'code')) {
          parts.push(part);
          if ((hasSz && READ.test(name)) || isRead?.(name)) this.#needed.add(part);
          if (mayHaveSzKey && isSpread && isDomTag(tag)) this.spreads.add(part);
        }
      }
    }
    for (const { value } of template.tokens ?? []) {
      if (value.kind !== 'code') continue;
      parts.push(value);
      this.#needed.add(value);
    }
    this.parts = parts.sort(outerFirst);
  }

  parse(): Parsed {
    for (const script of this.template.scripts.toSorted(outerFirst)) {
      const parsed = script.parsed ?? parseStatements(this.source, script);
      if (parsed.kind === 'failure') return parsed;
      const statements = parsed.kind === 'program' ? parsed.program.body : parsed.nodes;
      if (script.exportsProps) declareProps(statements);
      for (const statement of statements) this.#program.body.push(statement as Ast.Statement);
    }
    for (const item of [...this.template.scopes, ...this.parts].sort(outerFirst)) {
      const failure = 'kind' in item ? this.#addPart(item) : this.#addScope(item);
      if (failure) this.problems.push({ ...failure.span, finding: failure.finding });
    }
    return { kind: 'program', program: this.#program };
  }

  /** Of an attribute that the layer reads. There is none if it does not parse. */
  expressionOf(part: CodePart): Path | undefined {
    return this.#expressions.get(part);
  }

  #addPart(part: CodePart): Failure | undefined {
    const { source } = this;
    const { form = 'expression' } = part;
    const text = part.text ?? source.slice(part.start, part.end);
    const isNeeded = this.#needed.has(part);
    const isRead = isNeeded || this.spreads.has(part) || form !== 'expression';
    if (!isRead && !MAY_ACT.test(text.replace(LEADING_COMMENTS, ''))) return undefined;
    const around = this.#pathAround(part);
    const isInLiteral = around.node.type === 'TemplateElement';
    const parsedAlready = isInLiteral ? undefined : expressionIn(around, part);
    if (parsedAlready) {
      this.#expressions.set(part, parsedAlready);
      return undefined;
    }

    const parsed = form === 'declarators' ? undefined : parseExpression(source, part);
    if (parsed?.kind === 'nodes' && parsed.nodes[0]) {
      const [expression] = parsed.nodes;
      const statement = statementOf(
        form === 'target' ? assignmentTo(expression) : expression,
        part,
      );
      // A literal's text has no list to take a node, and only the names around it matter.
      const parent = isInLiteral ? { node: statement, parent: around } : graft(statement, around);
      this.#expressions.set(part, { node: expression, parent });
      return undefined;
    }
    const isStatements = form === 'declarators' || form === 'statements';
    const retried = isStatements ? parseStatements(source, part, parsed ? '' : 'const ') : parsed;
    if (retried?.kind === 'nodes') for (const statement of retried.nodes) graft(statement, around);
    // Any other code is the host's to judge.
    else if (isNeeded || form === 'declarators' || mayHoldSz(source.slice(part.start, part.end)))
      return retried;
    return undefined;
  }

  #addScope(scope: TemplateScope): Failure | undefined {
    const { source } = this;
    const around = this.#pathAround(scope);
    const parameters = scope.parameters && parseParameters(source, scope.parameters);
    const list = scope.list && parseExpression(source, scope.list);
    const [items] = list?.kind === 'nodes' ? list.nodes : [];
    if (scope.isClosed) graft(closedBlock(scope, this.#program), around);
    else if (scope.unwrapsRefs) graft(unwrappingBlock(scope), around);
    else if (parameters?.kind !== 'nodes') graft(block(scope), around);
    else graft(scopeOf(scope, parameters.nodes, items), around);
    return parameters?.kind === 'failure' ? parameters : undefined;
  }

  /** The innermost node that holds all of a span. */
  #pathAround({ start, end }: Span): Path {
    let [path = this.#root] = pathsAt(this.#root, [start]);
    while (path.parent && path.node.end < end) path = path.parent;
    return path;
  }
}

function outerFirst(a: Span, b: Span): number {
  return a.start - b.start || b.end - a.end;
}

function listOf(parent: Node): (Node | null)[] | undefined {
  if (parent.type === 'ArrayExpression') return parent.elements;
  return parent.type === 'Program' || parent.type === 'BlockStatement' ? parent.body : undefined;
}

/** The `a` of `${a}` or `${f(a)}`, where the markup is a template literal of a script. */
function expressionIn(around: Path, { start, end }: Span): Path | undefined {
  let found: Path | undefined;
  for (let path: Path | undefined = around; path; path = path.parent) {
    if (path.node.start === start && path.node.end === end) found = path;
    else if (path.node.type === 'TemplateLiteral') return found;
  }
  return undefined;
}

function graft(child: Node, around: Path): Path {
  let parent = around;
  while (parent.parent && !listOf(parent.node)) parent = parent.parent;
  const list = listOf(parent.node) ?? [];
  list.splice(
    countBelow(list, child.start, (each) => each?.start ?? 0),
    0,
    child,
  );
  return { node: child, parent };
}
