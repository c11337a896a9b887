export const EXAMPLES = {
  Card: `// Change anything. Ctrl+Space lists keys and values.
<article
  sz={{
    maxW: 80, p: 6, rounded: '2xl',
    bg: 'white', shadow: 'xl',
    dark: { bg: 'slate-800', color: 'white' },
  }}
>
  <h2 sz={{ text: 'xl', weight: 'bold' }}>
    Tailwind as objects
  </h2>
  <p sz={{ mt: 2, text: 'sm', opacity: 70 }}>
    Checked as you type, and shipped as plain classes.
  </p>
  <button
    sz={{
      mt: 5, px: 4, py: 2, rounded: 'lg',
      bg: 'violet-600', color: 'white', weight: 'medium',
      hover: { bg: 'violet-500' },
    }}
  >
    Hover over me
  </button>
</article>
`,

  'One object': `// A bare sz value styles one element.
{
  px: 6,
  py: 3,
  rounded: 'full',
  bg: { color: 'sky-500', op: 15 },
  color: 'sky-700',
  weight: 'semibold',
  transition: true,
  hover: { scale: 110 },
  dark: { color: 'sky-300' },
}
`,

  Breakpoints: `// Pick another width in the preview.
const tile = {
  p: 6, rounded: 'xl', color: 'white', weight: 'bold',
} as const;

<ul
  sz={{
    w: 'full', display: 'grid', gap: 3,
    sm: { gridCols: 2 },
    lg: { gridCols: 4 },
  }}
>
  <li sz={{ ...tile, bg: 'rose-600' }}>One</li>
  <li sz={{ ...tile, bg: 'amber-700' }}>Two</li>
  <li sz={{ ...tile, bg: 'teal-700' }}>Three</li>
  <li sz={{ ...tile, bg: 'indigo-600' }}>Four</li>
</ul>;
`,

  Conditions: `// In an array, the later item wins for each CSS property.
// Open Compiled: the merge is done, and no runtime is left.
const tab = {
  px: 4, py: 2, rounded: 'lg',
  bg: 'slate-200', color: 'slate-900',
} as const;

export function Tab({ active }: { active: boolean }) {
  return (
    <a sz={[tab, active && { bg: 'sky-700', color: 'white' }]}>
      Inbox
    </a>
  );
}
`,

  Variants: `import { szv } from 'csszyx';

const badge = szv({
  base: { px: 3, py: 1, rounded: 'full', text: 'sm' },
  variants: {
    tone: {
      plain: { bg: 'slate-200', color: 'slate-800' },
      good: { bg: 'emerald-200', color: 'emerald-900' },
      bad: { bg: 'rose-200', color: 'rose-900' },
    },
  },
  defaultVariants: { tone: 'plain' },
});

<p sz={{ display: 'flex', gap: 2 }}>
  <span sz={badge()}>Queued</span>
  <span sz={badge({ tone: 'good' })}>Passed</span>
  <span sz={badge({ tone: 'bad' })}>Failed</span>
</p>;
`,

  Mistakes: `// Tailwind judges every class, so none fails in silence.
// Pick a diagnostic to go to its place.
<p
  sz={{
    paddin: 4,
    bg: 'bleu-500',
    rounded: 'lg',
    hovr: { underline: true },
  }}
>
  Three things to fix
</p>
`,

  'Plain HTML': `<!-- sz works in HTML too, and its braces are optional. -->
<label sz="display: 'grid', gap: 2, weight: 'medium'">
  Email
  <input
    placeholder="you@example.com"
    sz="px: 3, py: 2, rounded: 'lg',
        border: true, borderColor: 'slate-400',
        focus: { outline: 2, outlineColor: 'violet-500' }"
  >
</label>
`,
};
