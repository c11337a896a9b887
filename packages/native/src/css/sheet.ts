import {
  loadCssBuilder,
  type Declaration,
  type DesignSystem,
  type LoadOptions,
} from '@csszyx/tailwind';
import { authorityOf } from '@csszyx/tailwind/authority';
import { parse, type AtRule } from 'postcss';
import { variablesOf, type SheetVariables } from './sheet-variables';

export interface Initial {
  readonly value: string;
  /** A typed variable also takes it in place of a value that turns out invalid. */
  readonly isTyped: boolean;
}

/** Declarations by property, by offset: `{ to: { opacity: '0' } }`. */
export type Keyframes = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** What one entry stylesheet says, as far as one element's style can depend on it. */
export interface Sheet extends SheetVariables {
  readonly system: DesignSystem;
  readonly keyframes: ReadonlyMap<string, Keyframes>;
  declarationsOf(className: string): readonly Declaration[];
  /** The variables that the class registers with an initial value. */
  initialsOf(className: string): [name: string, initial: Initial][];
}

const REGISTERED = /@property (--[\w-]+) \{(?=([^}]*))[^}]*?initial-value: ([^;]*);/g;

/** Rejects with Tailwind's own error. With no `entry`, it is stock Tailwind. */
export async function loadSheet(entry: string | undefined, options: LoadOptions): Promise<Sheet> {
  const builder = await loadCssBuilder({ ...options, entry });
  const { system } = builder;
  const root = parse(await builder.build(system.variablesMatching('--*'), (path) => path));
  const authority = authorityOf(system, options.resolvers);

  const keyframes = new Map<string, Keyframes>();
  root.walkAtRules('keyframes', (rule) => void keyframes.set(rule.params, framesOf(rule)));

  return {
    system,
    ...variablesOf(root),
    keyframes,
    declarationsOf: (className) => authority.declarationsOf(className),
    initialsOf: (className) =>
      Array.from(
        system.cssOf(className)?.matchAll(REGISTERED) ?? [],
        ([, name = '', body = '', value = '']) => [name, { value, isTyped: !body.includes('"*"') }],
      ),
  };
}

function framesOf(keyframes: AtRule): Keyframes {
  const frames: Record<string, Record<string, string>> = {};
  keyframes.walkRules((rule) => {
    const frame = (frames[rule.selector] ??= {});
    rule.walkDecls(({ prop, value }) => void (frame[prop] = value));
  });
  return frames;
}
