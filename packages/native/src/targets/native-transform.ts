import { split } from '../css/values';
import { amountOf, factor, percentage, pixels, round } from './native-values';

/** In the order that CSS applies them. Native has only the last. */
export const TRANSFORM_PROPERTIES = ['translate', 'rotate', 'scale', 'transform'];

export type Step = readonly [name: string, amount: string | number];

function angle(value: string): string | undefined {
  const turns = amountOf(value, 'turn');
  if (turns !== undefined) return `${round(turns * 360)}deg`;
  const unit = value.endsWith('rad') ? 'rad' : 'deg';
  const amount = value === '0' ? 0 : amountOf(value, unit);
  return amount === undefined ? undefined : `${amount}${unit}`;
}

function amountFor(name: string, value: string): string | number | undefined {
  if (/^translate[XY]$/.test(name)) return pixels(value) ?? percentage(value);
  if (/^scale[XY]$/.test(name)) return factor(value);
  if (/^(rotate[XYZ]?|skew[XY])$/.test(name)) return angle(value);
  return name === 'perspective' ? pixels(value) : undefined;
}

function stepsOfFunction(name: string, values: readonly string[]): (Step | undefined)[] {
  const [x = '', y, z] = values;
  // `transform-gpu` is a hint to browsers.
  if (name === 'translateZ' && pixels(x) === 0) return [];
  if (name === 'translate' || name === 'scale') {
    const other = y ?? (name === 'scale' ? x : '0');
    const both = [...stepsOfFunction(`${name}X`, [x]), ...stepsOfFunction(`${name}Y`, [other])];
    return z === undefined ? both : [undefined];
  }
  const amount = y === undefined ? amountFor(name, x) : undefined;
  return [amount === undefined ? undefined : [name, amount]];
}

/** One of `TRANSFORM_PROPERTIES` as functions of one argument, if native has them all. */
export function stepsOf(property: string, value: string): Step[] | undefined {
  if (value === 'none') return [];
  const steps =
    property === 'transform'
      ? split(value).flatMap((call) => {
          const [, name = '', values = ''] = /^(\w+)\((.*)\)$/.exec(call) ?? [];
          return stepsOfFunction(name, split(values, ','));
        })
      : stepsOfFunction(property, split(value));
  return steps.every((step) => step !== undefined) ? steps : undefined;
}
