import { appendFileSync, closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import type { MigrateResult } from '@csszyx/migrate';
import { createWorkFolder } from '../files/safe-write';
import { printable } from '../terminal';
import { placeOf } from './report';

/** Every site that a run left alone, one a line, and then its summary. */
export class Log {
  readonly path: string;
  readonly #descriptor: number;

  constructor(cwd: string) {
    const folder = join(createWorkFolder(cwd), 'logs');
    mkdirSync(folder, { recursive: true });
    this.path = join(folder, `migrate-${new Date().toISOString().replace(/[:.]/g, '-')}.log`);
    this.#descriptor = openSync(this.path, 'a');
  }

  addFile(name: string, { skipped, unknownClasses }: MigrateResult): void {
    this.#write([
      ...skipped.map((site) => `${placeOf(name, site)} ${site.reason}: ${site.message}`),
      ...unknownClasses.map((site) => `${placeOf(name, site)} unknown class: ${site.name}`),
    ]);
  }

  close(closingLines: readonly string[]): void {
    this.#write(closingLines);
    closeSync(this.#descriptor);
  }

  #write(lines: readonly string[]): void {
    if (lines.length > 0) appendFileSync(this.#descriptor, printable(`${lines.join('\n')}\n`));
  }
}
