import { COLOR, MASK } from '../tables.generated';
import { classOf } from './value';

export type Fields = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Fields => Object(value) === value;

const withModifier = (className: string, modifier: unknown): string =>
  className && modifier ? className.replace(/!?$/, '/' + (modifier as string) + '$&') : className;

const colorClass = (name: string, { color, op }: Fields, root?: string): string => {
  // Half steps are bare. 0.05 is a share of one, and 33.3 a percentage.
  const opacity =
    typeof op === 'number' && (op * 2) % 1 ? (op < 1 ? '[' + op + ']' : '[' + op + '%]') : op;
  return withModifier(
    classOf(name, color, root),
    classOf('opacity', opacity, '').replace(/^-/, ''),
  );
};

const gradientClass = ({ gradient, dir, in: method }: Fields): string => {
  const className = classOf('bg-' + (gradient as string), dir ?? (gradient !== 'linear' || 'to-r'));
  // Tailwind takes no modifier after brackets, so the method goes inside them, before any stops.
  return method && /\[/.test(className)
    ? className.replace(/,|\]/, '_in_' + (method as string) + '$&')
    : withModifier(className, method);
};

const maskClasses = (root: string, fields: Fields): string[] =>
  Object.entries(fields).flatMap(([field, value]) => {
    const part = root + '-' + field;
    if (/^(from|to)$/.test(field)) {
      // A stop's position is spelled like `maskFrom`, and its colour like `shadowColor`.
      const stop = isObject(value) ? value : { at: value };
      return [classOf('mask-from', stop.at, part), colorClass('shadow-color', stop, part)];
    }
    if (isObject(value) && MASK.test(root)) return maskClasses('mask-' + field, value);
    return classOf(field === 'shape' ? 'mask' : /^(angle|size)$/.test(field) ? root : part, value);
  });

/** The classes of an object that is a key's value, or `false` if the key is a variant. */
export const objectValueClasses = (name: string, value: Fields): string[] | false => {
  if (name === 'css') return Object.entries(value).map(([key, css]) => classOf(name, css, key));
  if (name === 'bg-image' && value.gradient) return [gradientClass(value)];
  if (COLOR.test(name) && 'color' in value) return [colorClass(name, value)];
  return MASK.test(name) && maskClasses(name, value);
};
