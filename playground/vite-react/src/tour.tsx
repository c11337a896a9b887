import { useState } from 'react';

const STEPS = [
  'Narrow the window, and watch the columns fold.',
  'Switch your system between light and dark.',
  'Change a value in src/hero.tsx. The page restyles, and these ticks stay.',
  'Misspell a colour there, and read the overlay.',
];

const badge = { shrink: 0, rounded: 'full', px: 3, py: 1, text: 'sm', weight: 'medium' } as const;

export function Tour() {
  const [done, setDone] = useState<readonly string[]>([]);
  const isFinished = done.length === STEPS.length;

  function toggle(step: string) {
    setDone(done.includes(step) ? done.filter((other) => other !== step) : [...done, step]);
  }

  return (
    <section id="tour" sz={{ mx: 'auto', w: 'full', maxW: '2xl' }}>
      <div sz={{ display: 'flex', items: 'center', justify: 'between', gap: 4 }}>
        <h2 sz={{ text: '2xl', weight: 'bold', tracking: 'tight' }}>Four things to try</h2>
        <p
          role="status"
          sz={{
            ...badge,
            bg: isFinished ? 'emerald-700' : 'slate-700',
            color: 'white',
          }}
        >
          {done.length} of {STEPS.length}
        </p>
      </div>
      <ol sz={{ mt: 5, display: 'grid', gap: 1 }}>
        {STEPS.map((step) => (
          <li key={step}>
            <label
              sz={{
                mx: -3,
                display: 'flex',
                items: 'center',
                gap: 3,
                rounded: 'lg',
                p: 3,
                cursor: 'pointer',
                hover: { bg: { color: 'slate-500', op: 10 } },
              }}
            >
              <input
                type="checkbox"
                checked={done.includes(step)}
                onChange={() => toggle(step)}
                sz={{ size: 5, shrink: 0, accent: 'brand-600' }}
              />
              <span
                sz={
                  done.includes(step)
                    ? { color: 'slate-500', decoration: 'line-through' }
                    : { color: 'slate-700', dark: { color: 'slate-300' } }
                }
              >
                {step}
              </span>
            </label>
          </li>
        ))}
      </ol>
    </section>
  );
}
