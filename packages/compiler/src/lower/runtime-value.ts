import { runtimeValueOf, VOCABULARY } from '@csszyx/core';
import { quote, type Test } from '../evaluate/test';
import type { Runtime } from '../evaluate/value';
import { unresolved, unsupportedRuntimeValue } from './findings';
import { collectSeen } from './layers';
import { classesOfLeaf } from './leaf-classes';
import { eachOutcome, type Lowering, type Position } from './lowering';
import type { WithData } from './object';
import type { Piece } from './piece';

/** The object in the output that gathers an element's CSS variables. Svelte forbids a leading `$`. */
export const VARIABLES = '__szVars';

interface Target {
  readonly value: Runtime;
  readonly at: Position;
  /** `color` or `op`, inside a colour's object. */
  readonly field: string | undefined;
}

interface Conversion {
  readonly converter: string;
  readonly themeVariables: readonly string[];
  /** What stands under the key in place of the value. */
  readonly spelling: string;
}

/** `{ w: width }` becomes `w-(--sz-w)`, with the variable set in `style` if there is a width. */
export function lowerRuntimeValue(
  lowering: Lowering,
  target: Target,
  then: WithData,
): readonly Piece[] {
  const { value, at, field } = target;
  const key = at.keys.at(-1) ?? '';
  const isFlag = !field && keyKinds().get(key) === 'flag';
  if (isFlag && lowering.mode === 'collect') return then(true, at);
  if (isFlag && value.ref) return eachOutcome(value.ref, at, then);

  const name = variableName(field ? [...at.keys, field] : at.keys);
  const conversion = lowering.mode === 'element' ? conversionOf(target, name) : undefined;
  if (!conversion || !value.ref) {
    lowering.isIncomplete = true;
    collectSeen(lowering, value, at);
    const isStyleKey = keyKinds().has(key) || isDeclaration(at);
    if (value.unknown) {
      lowering.report.findings.push(
        isStyleKey ? unsupportedRuntimeValue(key, value) : unresolved(value),
      );
    }
    return [];
  }

  lowering.usesVariables = true;
  lowering.report.themeVariables.push(...conversion.themeVariables);
  const isSet: Test = {
    id: `${name}=${value.ref.id}`,
    code: [
      { kind: 'helper', name: '__szVar' },
      `(${VARIABLES}, ${quote(name)}, `,
      { kind: 'helper', name: conversion.converter },
      '(',
      ...value.ref.code,
      '))',
    ],
  };
  return eachOutcome(isSet, at, (holds, inner) =>
    then(holds ? conversion.spelling : undefined, inner),
  );
}

function conversionOf({ at, field }: Target, name: string): Conversion | undefined {
  if (isDeclaration(at))
    return { converter: '__szRaw', themeVariables: [], spelling: `var(${name})` };
  const known = runtimeValueOf(at.keys.at(-1) ?? '');
  // Directly under `data` and its like, a key is an argument and its value holds classes.
  if (!known || !classesOfLeaf(at.keys, name, '')?.[0]?.endsWith(`${name})`)) return undefined;
  if (field === 'op') return { converter: '__szOpacity', themeVariables: [], spelling: name };
  return !field || field === 'color' ? { ...known, spelling: name } : undefined;
}

function isDeclaration({ keys }: Position): boolean {
  return keys.at(-2) === 'css' || keys.at(-1)?.startsWith('--') === true;
}

// ['hover', 'w'] → --sz-hover-w. Other characters are spelled by their code, so names never clash.
function variableName(keys: readonly string[]): string {
  const spell = (key: string): string =>
    key.replace(/[^a-z\d-]/gi, (char) => `X${char.charCodeAt(0).toString(36)}`);
  return `--sz-${keys.map(spell).join('-')}`;
}

let kinds: Map<string, 'flag' | 'value'> | undefined;

/** Every key, and whether it takes nothing but `true`, so that any value can act as a condition. */
function keyKinds(): Map<string, 'flag' | 'value'> {
  if (kinds) return kinds;
  kinds = new Map();
  for (const row of VOCABULARY)
    for (const key of Object.keys(row.shorthands)) kinds.set(key, 'flag');
  for (const { key, aliases, accepts, keywords } of VOCABULARY) {
    const isFlag = accepts.join() === 'flag' && Object.keys(keywords).length === 0;
    for (const name of [key, ...aliases]) kinds.set(name, isFlag ? 'flag' : 'value');
  }
  return kinds;
}
