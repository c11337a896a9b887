import { wrap } from 'comlink';
import { useEffect, useState } from 'react';
import type { Engine } from '../engine/api';

const worker = new Worker(new URL('../engine/worker.ts', import.meta.url), { type: 'module' });

/** The compiler and Tailwind, in a worker so that typing never waits for them. */
export const engine: Engine = wrap<Engine>(worker);

const failedToStart = new Promise<never>((_, reject) => {
  worker.addEventListener('error', () => {
    reject(new Error('The compiler did not load. See the terminal, then reload this page.'));
  });
});

/** Long enough to pass over the keys of one word. */
const PAUSE_MS = 120;

interface Answer<Value> {
  /** The last that came, which may be for an earlier text. */
  readonly value?: Value;
  readonly error?: string;
}

/** Asks the engine about a text whenever typing pauses. `ask` must keep its identity. */
export function useAnswer<Value>(ask: (text: string) => Promise<Value>, text: string) {
  const [answer, setAnswer] = useState<Answer<Value>>({});
  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(async () => {
      try {
        const value = await Promise.race([ask(text), failedToStart]);
        if (isCurrent) setAnswer({ value });
      } catch (error) {
        if (isCurrent) setAnswer({ error: error instanceof Error ? error.message : String(error) });
      }
    }, PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [ask, text]);
  return answer;
}
