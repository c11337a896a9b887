// Selectors are read as browsers print them: `::before` with two colons, strings in double quotes.
const PART = /"(?:\\.|[^"\\])*"|\.(?:\\[\da-f]{1,6} ?|\\.|[\w\u0080-\uffff-])+|\\.|::|[(),]|$/gi;

/** Any name that mangling may hand out. A test of the plugin holds the two together. */
const SHORT_NAME = /^\.\w{1,3}$/;

export function shortNamesIn(selector: string): string[] {
  return selector.match(PART)?.filter((part) => SHORT_NAME.test(part)) ?? [];
}

/** `.z > a` → `.z:where(…) > a`, for each of `names`. */
export function guardNames(selector: string, names: ReadonlySet<string>, guard: string): string {
  return selector.replace(PART, (part) => (names.has(part) ? part + guard : part));
}

/** `a, b::after` → `a:where(…), b:where(…)::after`. */
export function guardSubjects(selector: string, guard: string): string {
  let depth = 0;
  let isGuarded = false;
  return selector.replace(PART, (part) => {
    depth += Number(part === '(') - Number(part === ')');
    if (depth > 0 || (part !== '::' && part !== ',' && part !== '')) return part;
    const guarded = isGuarded ? part : guard + part;
    isGuarded = part === '::';
    return guarded;
  });
}
