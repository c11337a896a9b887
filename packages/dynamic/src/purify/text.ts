const MAX_VALUE_LENGTH = 256;

/** Functions that only compute. Any other may load something, or be a new way to. */
const FUNCTION =
  /^(var|env|calc|min|max|clamp|round|mod|rem|abs|sign|pow|sqrt|hypot|log|exp|a?(sin|cos|tan)|atan2|minmax|repeat|fit-content|rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix|light-dark|(repeating-)?(linear|radial|conic)-gradient|(translate|scale|rotate|skew)([xyz]|3d)?|matrix(3d)?|perspective|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|cubic-bezier|steps|linear|circle|ellipse|inset|polygon|rect|xywh|counters?|--spacing|--alpha)$/;

/** Escapes, what ends a declaration, a comment, markup, and characters that cannot be seen. */
const FORBIDDEN = /[\\;{}<>&`\p{Cc}\p{Cs}]|\/\*|\*\/|!(?!$)/u;

/** Where a colon belongs: `[length:1px]`, `'a: b'`. Elsewhere it reads like a second declaration. */
const HINT_OR_STRING = /^[[(][a-z-]+:|'[^']*'|"[^"]*"/g;

/** Whether a value, as written, can load nothing and hides nothing. */
export function isSafeText(text: string): boolean {
  if (text.length > MAX_VALUE_LENGTH || FORBIDDEN.test(text)) return false;
  return !/[:@]/.test(text.replace(HINT_OR_STRING, '')) && callsOnlySafeFunctions(text);
}

function callsOnlySafeFunctions(text: string): boolean {
  // To Tailwind `_` is a space, but for where a string or a variable's name keeps it.
  return Array.from(text.matchAll(/([a-z\d\x80-\uffff-]*)\(/gi)).every(
    ([, name = '']) => /^-?$/.test(name) || FUNCTION.test(name.toLowerCase()),
  );
}

/**
 * A class cut at the colons that end its variants. `undefined` if it leaves a bracket or a string
 * open, has a double quote, which could end an attribute, or starts a comment.
 */
export function segmentsOf(className: string): string[] | undefined {
  // Two harmless fields may be joined by a slash: `(--a` and `*)`.
  if (className.includes('/*')) return undefined;
  const segments: string[] = [];
  const open: string[] = [];
  let start = 0;
  // A string with a bracket in it is read in one way by CSS and in another by Tailwind.
  for (const { 0: token, index } of className.matchAll(/'[^'"()[\]]*'|['"()[\]:]/g)) {
    if (token === '(' || token === '[') open.push(token === '(' ? ')' : ']');
    else if (token === ')' || token === ']') {
      if (open.pop() !== token) return undefined;
    } else if (token === ':') {
      if (open.length > 0) continue;
      segments.push(className.slice(start, index));
      start = index + 1;
    } else if (token.length === 1 || open.length === 0) return undefined;
  }
  return open.length === 0 ? [...segments, className.slice(start)] : undefined;
}
