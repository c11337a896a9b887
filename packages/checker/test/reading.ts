import { readFile } from '../src/read/read-file';
import type { ClassToken, ReadOptions } from '../src/read/reading';
import { together } from '../src/read/together';

export function tokensIn(source: string, filename = 'a.tsx', options?: ReadOptions): ClassToken[] {
  return readFile({ filename, source }, options).lists.flatMap(({ tokens }) => tokens);
}

/** The classes that a file holds. It throws if the file does not parse, or a span is wrong. */
export function classesIn(source: string, filename = 'a.tsx', options?: ReadOptions): string {
  const { lists, diagnostics } = readFile({ filename, source }, options);
  const failure = diagnostics.find(({ code }) => code === 'syntax-error');
  if (failure) throw new Error(failure.message);
  const names = lists.flatMap(({ tokens }) =>
    tokens.map(({ name, span }) => {
      const written = source.slice(span.start, span.end);
      if (written !== name && !/[\\&]/.test(written)) throw new Error(`${name} is at ${written}`);
      return name;
    }),
  );
  return names.join(' ');
}

export function fragmentsIn(source: string, filename = 'a.tsx'): string[] {
  return readFile({ filename, source }).lists.flatMap((list) =>
    list.fragments.map(({ text }) => text),
  );
}

/** Each pair of classes that apply together, as `a+b`. */
export function pairsIn(source: string, filename = 'a.tsx'): string {
  const pairs = readFile({ filename, source }).lists.flatMap(({ tokens }) =>
    tokens.flatMap((a, index) =>
      tokens.slice(index + 1).flatMap((b) => (together(a, b) ? `${a.name}+${b.name}` : [])),
    ),
  );
  return pairs.join(' ');
}

/** The file with its first class replaced, if that can be written. */
export function respelled(source: string, name: string, filename = 'a.tsx'): string | undefined {
  const [token] = tokensIn(source, filename);
  const text = token?.spell(name);
  return token && text && source.slice(0, token.span.start) + text + source.slice(token.span.end);
}
