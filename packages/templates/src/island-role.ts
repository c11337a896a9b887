/**
 * What a piece of template syntax does to the text around it. `output` prints a value in its own
 * place. `open`, `branch` and `close` bound text that may be left out or repeated. Of `code`,
 * nothing is known.
 */
export type IslandRole = 'output' | 'comment' | 'open' | 'branch' | 'close' | 'code';

const OPENS = /^(if\w*|unless|for|foreach|each|while|range|with|block|case|switch)\b/;
const BRANCHES = /^(else|elif|elsif|elseif|when|empty)\b/;
const CLOSES = /^end(if\w*|unless|for|foreach|each|while|with|block|case|switch)?\b/;

/** `{% if a %}` of Jinja, Django, Twig and Liquid, and `@if(a)` of Blade. */
export function statementRole(code: string): IslandRole {
  if (OPENS.test(code)) return 'open';
  if (BRANCHES.test(code)) return 'branch';
  return CLOSES.test(code) ? 'close' : 'code';
}

/** `{{ a }}`. Handlebars and Go write their statements in the same brackets. */
export function mustacheRole(code: string): IslandRole {
  if (/^(!|\/\*)/.test(code)) return 'comment';
  if (/^[#^]./.test(code)) return 'open';
  if (code.startsWith('/') || code === 'end') return 'close';
  if (/^(else\b|\^$)/.test(code)) return 'branch';
  return /^(if|range|with|block|define)[\s(]/.test(code) ? 'open' : 'output';
}

/** The statements of PHP, EJS, JSP and ERB. */
export function scriptRole(code: string): IslandRole {
  const opens = /([{:]|\bdo(\s*\|[^|]*\|)?)$/.test(code);
  if (BRANCHES.test(code) || (opens && code.startsWith('}'))) return 'branch';
  if (opens) return 'open';
  if (/^\}[\s);]*$/.test(code) || CLOSES.test(code)) return 'close';
  if (/^(if\s*\([^{}]*\)\s*)?(echo|print)\b[^{}]*$/.test(code)) return 'output';
  return /^(if|unless)\b[^{};]*$/.test(code) && !/\bend$/.test(code) ? 'open' : 'code';
}
