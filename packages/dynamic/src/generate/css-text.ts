// As much of CSS's syntax as Tailwind's output needs. A real parser would be too large to ship.

export interface Node {
  readonly head: string;
  /** Missing for a declaration or a statement. */
  readonly children?: Node[];
}

const TOKEN = /\\[^]|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\/\*[^]*?\*\/|\/\*|[^]/g;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/**
 * Whether a class leaves nothing open. Tailwind writes `w-[/*]` and `content-['a]` out as they are,
 * and the comment or the string then swallows the rules that follow.
 */
export function isSelfContained(className: string): boolean {
  const open: string[] = [];
  for (const [token] of className.matchAll(TOKEN)) {
    const closer = CLOSERS[token];
    if (/^(["'\\]|\/\*|\\[\])])$/.test(token)) return false;
    if (closer) open.push(closer);
    else if (/^[)\]}]$/.test(token) && open.pop() !== token) return false;
  }
  return open.length === 0;
}

export function parse(css: string): Node[] {
  const top: Node[] = [];
  const open = [top];
  let text = '';
  let depth = 0;
  // Plain text goes in runs: most of a stylesheet is that.
  for (const [token] of css.matchAll(new RegExp(`[^\\\\"'/(){};]+|${TOKEN.source}`, 'g'))) {
    if (token.startsWith('/*')) continue;
    if (token === '(') depth++;
    else if (token === ')') depth = Math.max(depth - 1, 0);
    if (depth > 0 || !/^[{};]$/.test(token)) {
      text += token;
      continue;
    }
    const head = text.trim();
    const children: Node[] = [];
    text = '';
    if (token === '{') {
      open.at(-1)?.push({ head, children });
      open.push(children);
    } else if (head) open.at(-1)?.push({ head });
    if (token === '}' && open.length > 1) open.pop();
  }
  return top;
}

export function print(nodes: readonly Node[]): string {
  return nodes
    .map(({ head, children }) => (children ? `${head}{${print(children)}}` : `${head};`))
    .join('');
}

export function propertiesOf(nodes: readonly Node[]): string[] {
  return nodes.flatMap(({ head, children }) =>
    children ? propertiesOf(children) : head.slice(0, head.indexOf(':')).trim(),
  );
}
