const FEATURES = [
  {
    sample: `{ bg: 'brand-600' }`,
    title: 'All of Tailwind',
    text: 'Every utility and variant has a key, and the tokens of your own theme are values.',
  },
  {
    sample: `{ bg: 'bleu-500' }`,
    title: 'No class without CSS',
    text: 'Your own Tailwind judges each class. A typo stops the build, with its line and a fix.',
  },
  {
    sample: `className="p-4"`,
    title: 'Nothing to ship',
    text: 'Static styles compile to strings. The bundle is the one that plain classes would give.',
  },
];

export function Features() {
  return (
    <ul aria-label="Features" sz={{ display: 'grid', gap: 5, md: { gridCols: 3 } }}>
      {FEATURES.map(({ sample, title, text }) => (
        <li
          key={title}
          sz={{
            group: true,
            rounded: '2xl',
            border: true,
            borderColor: 'slate-200',
            bg: 'white',
            p: 6,
            transition: true,
            hover: { borderColor: 'brand-300', shadow: 'lg' },
            dark: {
              borderColor: 'slate-800',
              bg: 'slate-900',
              hover: { borderColor: 'brand-500' },
            },
          }}
        >
          <code
            sz={{
              rounded: 'md',
              bg: 'brand-50',
              px: 2,
              py: 1,
              text: 'xs',
              color: 'brand-600',
              dark: { bg: 'brand-950', color: 'brand-300' },
            }}
          >
            {sample}
          </code>
          <h2
            sz={{ mt: 4, text: 'lg', weight: 'semibold', group: { hover: { color: 'brand-500' } } }}
          >
            {title}
          </h2>
          <p sz={{ mt: 1, color: 'slate-600', dark: { color: 'slate-400' } }}>{text}</p>
        </li>
      ))}
    </ul>
  );
}
