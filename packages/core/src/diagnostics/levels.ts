import { CATALOGUE } from './catalogue';

const LEVELS: readonly unknown[] = ['error', 'warn', 'off', undefined];

/** What is wrong with a `diagnostics` option, which often comes from plain JavaScript. */
export function faultInLevels(levels: object): string | undefined {
  for (const [code, level] of Object.entries(levels)) {
    if (!Object.hasOwn(CATALOGUE, code)) {
      const codes = Object.keys(CATALOGUE).join(', ');
      return `\`diagnostics\` names \`${code}\`, which is no code. Use one of ${codes}.`;
    }
    if (!LEVELS.includes(level)) {
      return `\`diagnostics\` sets \`${code}\` to \`${level}\`. Use 'error', 'warn' or 'off'.`;
    }
  }
  return undefined;
}
