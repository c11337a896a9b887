import { Features } from './features';
import { Hero } from './hero';
import { Tour } from './tour';

export function App() {
  return (
    <div
      sz={{
        minH: 'screen',
        bg: 'slate-50',
        bgImg: { gradient: 'linear', dir: 'to-b' },
        from: 'brand-50',
        toPos: 60,
        color: 'slate-900',
        antialiased: true,
        dark: { bg: 'slate-950', from: 'brand-950', color: 'slate-100' },
      }}
    >
      <main
        sz={{
          mx: 'auto',
          maxW: '6xl',
          display: 'grid',
          gap: 14,
          px: 5,
          py: 12,
          md: { gap: 20, px: 8, py: 20 },
        }}
      >
        <Hero />
        <Features />
        <Tour />
      </main>
    </div>
  );
}
