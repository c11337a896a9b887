import { resolve } from 'node:path';
import type { ViteDevServer } from 'vite';
import { formatProblem, headline, isError, type Problem } from '../project/problems';

/** Long enough for a burst of transforms, and for Vite to send the update that we follow. */
const DELAY_MS = 50;

/** Prints each problem once, and keeps the overlay showing the errors that there are now. */
export class DevReporter {
  readonly #server: ViteDevServer;
  readonly #findProblems: () => Problem[];
  #timer: NodeJS.Timeout | undefined;
  #printed = new Set<string>();
  #overlayText = '';
  #isOverlayGone = false;

  constructor(server: ViteDevServer, findProblems: () => Problem[]) {
    this.#server = server;
    this.#findProblems = findProblems;
    server.ws.on('connection', () => this.afterUpdate());
  }

  get hasPages(): boolean {
    return this.#server.ws.clients.size > 0;
  }

  schedule(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#report(), DELAY_MS).unref();
  }

  /** A page closes its overlay on any hot update, and a new page has none. */
  afterUpdate(): void {
    this.#isOverlayGone = true;
    this.schedule();
  }

  #report(): void {
    const problems = this.#findProblems();
    const printed = new Set<string>();
    for (const problem of problems) {
      const text = formatProblem(problem);
      if (!this.#printed.has(text) && !printed.has(text)) {
        this.#server.config.logger[problem.severity](`[csszyx] ${text}\n`, { timestamp: true });
      }
      printed.add(text);
    }
    this.#printed = printed;
    this.#showOverlay(problems.filter(isError));
  }

  #showOverlay(errors: readonly Problem[]): void {
    const text = errors.map(formatProblem).join('\n\n');
    const hasChanged = text !== this.#overlayText;
    const isGone = this.#isOverlayGone;
    this.#overlayText = text;
    this.#isOverlayGone = false;
    // With no page, Vite would keep the error for the first, even if it is fixed by then.
    if (!this.hasPages) return;

    const { ws, config } = this.#server;
    const [first] = errors;
    if (first && (hasChanged || isGone)) {
      const { filename, line, column } = first;
      const loc = { file: resolve(config.root, filename), line, column };
      ws.send({ type: 'error', err: { message: headline(errors), frame: text, loc, stack: '' } });
    } else if (hasChanged) {
      ws.send({ type: 'update', updates: [] });
    }
  }
}
