import { selectorClasses } from './scan-stylesheet';

/** The classes that code looks for, or takes off an element. */
export interface ScriptedClasses {
  /** Those that it looks for. They have a use even with no CSS. */
  readonly hooks: ReadonlySet<string>;
  /** Those too, and those that it takes off. */
  readonly scripted: ReadonlySet<string>;
}

const SELECTS = String.raw`querySelector(?:All)?|closest|matches|jQuery|\$\$?`;
const ASKS = String.raw`getElementsByClassName|hasClass|classList\??\.contains`;
const TAKES_OFF = String.raw`(?:remove|toggle)Class|classList\??\.(?:remove|toggle|replace)`;
const STRING = String.raw`'[^'\n]*'|"[^"\n]*"|\x60[^\x60\n]*\x60`;
const CALL = new RegExp(
  String.raw`(?:(${SELECTS})|(${ASKS})|${TAKES_OFF})(?:<\w+>)?\(((?:\s*(?:${STRING}),?)+)`,
  'g',
);

/** By the text alone, as it meets every script, template and page of a package. */
export function scanScript(text: string): ScriptedClasses {
  const hooks = new Set<string>();
  const scripted = new Set<string>();
  for (const [, selects, asks, strings = ''] of text.matchAll(CALL)) {
    for (const [quoted] of strings.matchAll(new RegExp(STRING, 'g'))) {
      const inner = quoted.slice(1, -1).replaceAll('\\\\', '\\');
      for (const name of selects ? selectorClasses(inner) : (inner.match(/\S+/g) ?? [])) {
        scripted.add(name);
        if (selects ?? asks) hooks.add(name);
      }
    }
  }
  return { hooks, scripted };
}
