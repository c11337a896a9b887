import { Sample } from './sample';

export function Hero() {
  return (
    <header sz={{ display: 'grid', gridCols: 1, items: 'center', gap: 10, lg: { gridCols: 2 } }}>
      <div>
        <p
          sz={{
            fontFamily: 'mono',
            text: 'lg',
            weight: 'bold',
            color: 'brand-600',
            dark: { color: 'brand-300' },
          }}
        >
          csszyx
        </p>
        <h1
          sz={{
            mt: 4,
            text: '4xl',
            weight: 'bold',
            tracking: 'tight',
            textWrap: 'balance',
            md: { text: '6xl' },
          }}
        >
          Tailwind, as typed objects.
        </h1>
        <p
          sz={{ mt: 5, maxW: '46ch', text: 'lg', color: 'slate-600', dark: { color: 'slate-400' } }}
        >
          Write styles that your editor can complete and your build can check. What ships is plain
          classes, like the ones on this page.
        </p>
        <a
          href="#tour"
          sz={{
            mt: 8,
            display: 'inline-block',
            rounded: 'full',
            bg: 'brand-600',
            px: 6,
            py: 3,
            weight: 'semibold',
            color: 'white',
            shadow: 'lg',
            shadowColor: { color: 'brand-600', op: 30 },
            transition: true,
            hover: { bg: 'brand-500', translateY: -0.5 },
            focusVisible: { outline: 2, outlineOffset: 2, outlineColor: 'brand-500' },
          }}
        >
          Take the tour
        </a>
      </div>
      <Sample />
    </header>
  );
}
