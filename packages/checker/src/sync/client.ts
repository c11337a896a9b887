import { builtWorker, createBridge, WorkerStopped } from '@csszyx/tailwind/bridge';
import { failureOf, type Answers, type Outcome, type Request, type Subject } from './requests';

/** One round trip a call. The checks never throw: whatever goes wrong is a `failed` outcome. */
export interface SyncChecker {
  readonly check: (subject: Subject) => Outcome;
  readonly checkInBackground: (subject: Subject) => Promise<Outcome>;
  readonly complete: (subject: Subject, offset: number) => Answers['complete'];
  readonly hover: (subject: Subject, offset: number) => Answers['hover'];
  readonly colors: (subject: Subject) => Answers['colors'];
}

/** @param timeout The milliseconds that one call may take, the loading of Tailwind included. */
export function createSyncChecker(timeout: number): SyncChecker {
  const bridge = createBridge<Request, unknown>(builtWorker('checker-worker'), timeout);
  return {
    check(subject) {
      try {
        return bridge.call({ ...subject, kind: 'check' }) as Outcome;
      } catch (error) {
        return outcomeOf(error, subject);
      }
    },
    checkInBackground: (subject) =>
      bridge.callInBackground({ ...subject, kind: 'check' }).then(
        (outcome) => outcome as Outcome,
        (error: unknown) => outcomeOf(error, subject),
      ),
    complete: (subject, offset) =>
      bridge.call({ ...subject, kind: 'complete', offset }) as Answers['complete'],
    hover: (subject, offset) =>
      bridge.call({ ...subject, kind: 'hover', offset }) as Answers['hover'],
    colors: (subject) => bridge.call({ ...subject, kind: 'colors' }) as Answers['colors'],
  };
}

function outcomeOf(error: unknown, { file }: Subject): Outcome {
  const code = 'checker-stopped';
  if (error instanceof WorkerStopped) {
    const message = `The process that runs Tailwind ${error.reason}.`;
    const help = 'Look for the cause in your Tailwind config and plugins.';
    return {
      ...failureOf({ code, message, help }, file),
      stop: error.isTimeout ? 'timeout' : 'exit',
    };
  }
  const message = `The checker failed on this file (${String(error)}).`;
  return failureOf({ code, message, help: 'Run `csszyx check` on it to see more.' }, file);
}
