import type { ClassUse } from '@csszyx/compiler';
import {
  append,
  bindSelectors,
  evaluate,
  hasDynamic,
  inPlace,
  lowerLayers,
  placeOf,
  resolveConflicts,
  startLowering,
  type Code,
  type Compilation,
  type Piece,
} from '@csszyx/compiler/syntax';
import type { Finding, Place } from '@csszyx/core';
import { isTailwindClass, judge, nearest } from '@csszyx/tailwind';
import type { Sheet } from '../css/sheet';
import { styleOf } from '../style';
import type { Target } from '../targets/target';
import type { Call } from './calls';
import type { Hoisted } from './hoisted';
import { chooseOutcome, MAX_OUTCOMES, TooManyOutcomes } from './outcomes';

export interface CallContext {
  readonly compilation: Compilation;
  readonly sheet: Sheet;
  readonly target: Target;
  readonly hoisted: Hoisted;
}

type Findings = Compilation['report']['findings'];

const CHOOSE =
  'Choose between literal styles with a condition or a lookup. Put values and styles that are ' +
  "known only at run time beside the call: `style={[tw('p-4'), style]}`.";

export function uncompiled(message: string, help: string): Finding {
  return { code: 'uncompiled-call', message, help };
}

/** The code that takes the place of a call, or nothing if it has been reported. */
export function compileCall({ path, library }: Call, context: CallContext): Code | undefined {
  const { compilation, sheet, target, hoisted } = context;
  const { module, report, theme } = compilation;
  const place = placeOf(module, path.node);
  const own: Compilation['report'] = { uses: [], findings: [], themeVariables: [] };
  const lowering = startLowering({ theme, report: own, collected: new Set() }, 'argument');
  const reading = inPlace(compilation, path);
  const pieces: Piece[] = [];
  for (const node of path.node.arguments) {
    if (node.type === 'SpreadElement') lowering.isIncomplete = true;
    else append(pieces, lowerLayers(lowering, evaluate(node, reading), { depth: 1 }));
  }

  if (lowering.isIncomplete || hasDynamic(pieces)) {
    report.findings.push(whyUnknown(own.findings, pieces, place));
    return undefined;
  }

  report.findings.push(...own.findings);
  const findings = new Map<string, Finding>();
  // A class that does its work in one outcome may idle in another.
  const complete = new Set<string>();
  try {
    const code = chooseOutcome(pieces, (layers) => {
      const classes = (resolveConflicts(layers, theme) ?? layers).flatMap((piece) =>
        piece.kind === 'class' ? piece.name : [],
      );
      const styled = styleOf(classes, sheet, target);
      for (const name of classes) if (!styled.findings.has(name)) complete.add(name);
      for (const [name, finding] of styled.findings) {
        if (findings.get(name)?.code !== 'unsupported-class') findings.set(name, finding);
      }
      return hoisted.add(styled.style, library);
    });
    for (const use of own.uses) {
      const found = findings.get(use.className);
      const isIdleAtTimes = found?.code === 'incomplete-class' && complete.has(use.className);
      const verdict = judge(use, sheet.system);
      const finding =
        verdict?.finding ?? withoutCss(use, sheet) ?? (isIdleAtTimes ? undefined : found);
      const at = use.keyPlaces[verdict?.keyIndex ?? -1] ?? placeOfClass(use);
      if (finding) report.findings.push({ finding, place: at });
    }
    return bindSelectors(code, reading.selectors);
  } catch (error) {
    if (!(error instanceof TooManyOutcomes)) throw error;
    const finding = uncompiled(
      `The conditions of this \`tw()\` call have more outcomes than the limit of ${MAX_OUTCOMES}.`,
      'Split it: `style={[tw(…), tw(…)]}`.',
    );
    report.findings.push({ finding, place });
    return undefined;
  }
}

/** Blames the part of a call that the build cannot see. */
function whyUnknown([cause]: Findings, pieces: readonly Piece[], call: Place): Findings[number] {
  const say = (fact: string): Finding =>
    uncompiled(`This \`tw()\` call cannot be compiled: ${fact}.`, CHOOSE);
  if (cause) {
    const fact = cause.finding.message.replace(/(, (so its classes|and `\S+` cannot).*|\.)$/, '');
    return { finding: say(fact), place: cause.place };
  }
  const item = pieces.find((piece) => piece.kind === 'dynamic');
  const part = item?.ref.code.find((each) => typeof each !== 'string' && 'node' in each);
  const place = part ? { ...call, start: part.node.start, end: part.node.end } : call;
  return {
    finding: say(`${part ? 'this item' : 'a part of it'} is known only at run time`),
    place,
  };
}

/** On a page, such a class might be the project's own CSS. Here nothing else can style it. */
function withoutCss({ className }: ClassUse, { system }: Sheet): Finding | undefined {
  if (system.hasCss(className)) return undefined;
  // A marker such as `group` is no misspelling.
  const [similar] = isTailwindClass(className, system)
    ? []
    : nearest(className, system.listClasses());
  return {
    code: 'unknown-class',
    message: `Tailwind has no CSS for \`${className}\`, and a style can hold no class names.`,
    help: similar ? `Did you mean \`${similar}\`?` : 'Remove it, or define it with `@utility`.',
  };
}

/** In a class string, the class's own word. */
function placeOfClass({ className, keys, valuePlace }: ClassUse): Place {
  if (keys.length > 0) return valuePlace;
  const text = valuePlace.file.source.slice(valuePlace.start + 1, valuePlace.end - 1);
  const word = [...text.matchAll(/\S+/g)].find(([each]) => each === className);
  if (!word) return valuePlace;
  const start = valuePlace.start + 1 + word.index;
  return { ...valuePlace, start, end: start + className.length };
}
