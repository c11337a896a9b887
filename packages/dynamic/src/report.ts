import { dynamicState } from './state';

/** With this many messages the record starts afresh, so that a server does not grow. */
const LIMIT = 1000;

export function reportOnce(message: string, level: 'error' | 'warn' = 'error'): void {
  const reported = (dynamicState().reported ??= new Set());
  if (reported.has(message)) return;
  if (reported.size >= LIMIT) reported.clear();
  reported.add(message);
  console[level](`csszyx: ${message}`);
}

export function reportRejected(className: string): void {
  const { configured, source } = dynamicState();
  const hint =
    (configured ?? source)
      ? ''
      : ' It has only the stock theme here: give it your own with `configureDynamic({ css })`.';
  reportOnce(
    `Tailwind has no CSS for ${JSON.stringify(className.slice(0, 200))}, from dynamic(). ` +
      `Correct the key or the value in the data.${hint}`,
  );
}
