import { classPrefix } from '../state';
import type { Fields, Leaf, Rule } from './rules';

/** Each breakpoint inherits the choices of those after it. Any other inherits those of `base`. */
const CASCADE = '2xl xl lg md sm base';

/** Each variant's choices by breakpoint. */
export type Choices = Readonly<Record<string, Fields>>;

/** The layers that the choices select: first those for every width, then each breakpoint's. */
export function selectLayers(rules: readonly Rule[], choices: Choices): Leaf[][] {
  const cascade = CASCADE.split(' ');
  const prefix = classPrefix();
  const breakpoints = new Set(['base', ...Object.values(choices).flatMap(Object.keys)]);

  return [...breakpoints].flatMap((breakpoint) => {
    const isBase = breakpoint === 'base';
    const holds = ([name, wanted]: [string, unknown]): boolean => {
      const chosen = [breakpoint, ...cascade.slice(cascade.indexOf(breakpoint))]
        .map((from) => choices[name]?.[from])
        .find((choice) => choice !== undefined);
      return [wanted].flat().map(String).includes(String(chosen));
    };
    const isChosenHere = (name: string): boolean => choices[name]?.[breakpoint] !== undefined;
    const place = ([path, value, classes]: Leaf): Leaf => [
      path[0] ? [breakpoint, ...path] : path,
      value,
      classes.map((name) => `${prefix}${breakpoint}:${withoutPrefix(name)}`),
    ];

    return rules
      .filter(
        ([, conditions]) =>
          Object.entries(conditions).every(holds) &&
          (isBase || Object.keys(conditions).some(isChosenHere)),
      )
      .map(([, , , leaves]) => leaves.map((leaf) => (isBase ? leaf : place(leaf))));
  });
}

export function withoutPrefix(className: string): string {
  const prefix = classPrefix();
  return className.startsWith(prefix) ? className.slice(prefix.length) : className;
}
