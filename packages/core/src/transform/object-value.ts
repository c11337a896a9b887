import { plainRule, type Rule } from './rule';
import { COLOR, FACTOR, GRADIENT, MASK, PERCENT } from './traits';
import { classOf, isAbsent, scalar, utility } from './value';

export type Fields = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

/** Adds `/modifier` to a class. Either may be important. */
function withModifier(className: string, modifier: string): string {
  if (!className || !modifier) return className;
  return className.replace(/!?$/, (mark) => `/${modifier}${modifier.endsWith('!') ? '' : mark}`);
}

// 20 → 20, 75.5 → 75.5, 0.05 → [0.05], 33.3 → [33.3%], '78%' → [78%], '--a' → (--a)
function opacity(text: string, isNumber: boolean): string {
  if (isNumber || +text >= 1) {
    if ((+text * 2) % 1 === 0) return text;
    return +text < 1 ? `[${text}]` : `[${text}%]`;
  }
  return utility(plainRule('', FACTOR), text).slice(1);
}

function colorClass(rule: Rule, { color, op }: Fields): string {
  return withModifier(classOf(rule, color), scalar(op, opacity));
}

function gradientClass({ gradient, dir, in: space }: Fields): string {
  const method = scalar(space, (text) => text);
  return scalar(gradient, (kind) => {
    const fallback = kind === 'linear' ? 'to-r' : true;
    const className = classOf(plainRule(`bg-${kind}`), isAbsent(dir) ? fallback : dir);
    // Tailwind takes no modifier after brackets, so the method goes inside, before any stops.
    return method && className.includes('[')
      ? className.replace(/,|\](?=!?$)/, (end) => `_in_${method}${end}`)
      : withModifier(className, method);
  });
}

function maskClasses(root: string, fields: Fields, sides = true): string[] {
  return Object.entries(fields).flatMap(([field, value]) => {
    const part = `${root}-${field}`;
    if (field === 'from' || field === 'to') {
      const stop = isObject(value) ? value : { at: value };
      return [
        classOf(plainRule(part, PERCENT), stop.at),
        colorClass(plainRule(part, COLOR, 'color'), stop),
      ];
    }
    if (sides && isObject(value)) return maskClasses(`mask-${field}`, value, false);
    const isWhole = field === 'angle' || field === 'size';
    return classOf(plainRule(field === 'shape' ? 'mask' : isWhole ? root : part), value);
  });
}

/**
 * The classes of an object that is a key's value, with empty strings for absent parts.
 * Any other object gives `undefined`: its key is a variant.
 */
export function objectValueClasses(rule: Rule, value: Fields): string[] | undefined {
  const { traits } = rule;
  if (traits.includes(COLOR) && 'color' in value) return [colorClass(rule, value)];
  if (traits.includes(GRADIENT) && 'gradient' in value) return [gradientClass(value)];
  return traits.includes(MASK) ? maskClasses(rule.root, value) : undefined;
}
