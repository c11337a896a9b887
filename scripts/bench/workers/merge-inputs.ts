export type Call = readonly [string, string, string, string, string];

const BASE =
  'inline-flex items-center justify-center gap-2 rounded-md border text-sm font-medium transition-colors focus-visible:ring-2 focus-visible:outline-none disabled:pointer-events-none disabled:opacity-50';
const COLORS = ['blue', 'red', 'emerald', 'amber', 'zinc', 'violet'];
const TONES = COLORS.map((color) => `bg-${color}-600 text-white hover:bg-${color}-700`);
const SIZES = ['h-7 px-2 text-xs', 'h-8 px-3', 'h-10 px-4 py-2', 'h-12 px-6 text-base'];
const SHAPES = ['rounded-none', 'rounded-full shadow-sm', 'w-full'];
const OVERRIDES = ['mt-2', 'px-8 font-bold', 'bg-black/80 hover:bg-black', 'hidden md:flex p-1'];

/** The 400 classes from which callers' strings are mixed. */
const CLASSES = ['', 'hover:', 'md:', 'dark:'].flatMap((variant) =>
  [
    ...['p', 'px', 'py', 'm', 'mt', 'gap', 'w', 'h'].flatMap((root) =>
      [0, 1, 2, 3, 4, 6, 8, 12].map((step) => `${root}-${step}`),
    ),
    ...['bg', 'text', 'border'].flatMap((root) =>
      COLORS.flatMap((color) => [`${root}-${color}-100`, `${root}-${color}-500`]),
    ),
  ].map((utility) => variant + utility),
);

let seed = 1;
function below(limit: number): number {
  return (seed = (seed * 48271) % 2147483647) % limit;
}

function pick(list: readonly string[]): string {
  return list[below(list.length)] ?? '';
}

function button(override: string): Call {
  return [BASE, pick(TONES), pick(SIZES), pick(SHAPES), override];
}

function mix(): string {
  return Array.from({ length: 4 }, () => pick(CLASSES)).join(' ');
}

function times(count: number, make: () => Call): Call[] {
  return Array.from({ length: count }, make);
}

/** Returns the same calls for every pass. */
function recurring(distinct: number, make: () => Call, count: number): () => Call[] {
  let calls: Call[] | undefined;
  return () => {
    if (calls) return calls;
    const pool = times(distinct, make);
    return (calls = times(count, () => pool[below(distinct)] ?? make()));
  };
}

let width = 0;

/** Each gives the calls of one pass. */
export const WORKLOADS = {
  'The same again': recurring(1, () => button(pick(OVERRIDES)), 200_000),
  '288 recurring': recurring(288, () => button(pick(OVERRIDES)), 100_000),
  '5,000 recurring': recurring(5000, () => button(mix()), 15_000),
  'New mix of known classes': () => times(10_000, () => button(mix())),
  'New class in each': () => times(10_000, () => button([mix(), `w-[${width++}px]`].join(' '))),
};
export type WorkloadName = keyof typeof WORKLOADS;
