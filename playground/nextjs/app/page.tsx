import { card } from '@/app/looks';
import { Meter } from './meter';

export default function Page() {
  return (
    <main sz={{ display: 'grid', gap: 6, maxW: 'xl', mx: 'auto', p: 6 }}>
      <section sz={card}>
        <h1 sz={{ text: '2xl', color: 'brand' }}>A server component</h1>
        <p>Both cards take their style from app/looks.ts. Edit it, and both follow.</p>
      </section>
      <Meter sz={{ bg: 'sky-50' }} />
    </main>
  );
}
