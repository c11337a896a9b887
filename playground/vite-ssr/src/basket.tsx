import { Offer } from '#offer';
import { Counter } from './counter';

export function Basket() {
  return (
    <section id="basket" szRecover="csr" sz={{ p: 6, rounded: 'xl', bg: 'white', shadow: 'sm' }}>
      <h2 sz={{ text: 'lg', fontWeight: 'semibold' }}>Basket</h2>
      <p sz={{ mb: 4, color: 'slate-600' }}>
        This has <code>szRecover</code>, so it works on a stale page too.
      </p>
      <Counter label="Items" />
      <Offer />
    </section>
  );
}
