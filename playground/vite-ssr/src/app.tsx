import type { SzObject } from 'csszyx';
import { Basket } from './basket';
import { Counter } from './counter';

const link: SzObject = { color: 'sky-700', underline: true };

export function App() {
  return (
    <div sz={{ minH: 'screen', p: 6, bg: 'slate-100', color: 'slate-900' }}>
      <main sz={{ mx: 'auto', maxW: '2xl', display: 'grid', gap: 6 }}>
        <h1 sz={{ text: '3xl', fontWeight: 'bold' }}>Hydration recovery</h1>
        <p sz={{ color: 'slate-600' }}>
          Compare{' '}
          <a href="/" sz={link}>
            the live page
          </a>{' '}
          with{' '}
          <a href="/stale" sz={link}>
            a stale one
          </a>
          , where the HTML and CSS of the old release meet the script of the new.
        </p>
        <Basket />
        <section id="reviews" sz={{ p: 6, rounded: 'xl', bg: 'white', shadow: 'sm' }}>
          <h2 sz={{ text: 'lg', fontWeight: 'semibold' }}>Reviews</h2>
          <p sz={{ mb: 4, color: 'slate-600' }}>
            On a stale page this stays as the server sent it, and its button does nothing.
          </p>
          <Counter label="Likes" />
        </section>
        <output id="errors" sz={{ text: 'sm', color: 'red-700', whitespace: 'pre-wrap' }} />
      </main>
    </div>
  );
}
