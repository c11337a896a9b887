import type { SyncChecker } from '@csszyx/checker/sync';
import type { Connection, TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { diagnosticsOf, type Report } from './diagnostics';
import type { Subjects } from './subjects';
import { watchFiles } from './watch-files';

export interface Reports {
  /** Checks every open document again. */
  refresh(): void;
  /** The last that was published, which may be of an earlier text. */
  last(uri: string): Report | undefined;
  current(uri: string): Promise<Report | undefined>;
}

interface Services {
  readonly documents: TextDocuments<TextDocument>;
  readonly subjects: Subjects;
  readonly checker: SyncChecker;
}

/** In milliseconds: a word is checked once it is typed, and not after each letter. */
const PAUSE = 200;

/** An open document changes in place, and offsets fit only the text that they came from. */
export function snapshotOf(document: TextDocument): TextDocument {
  const { uri, languageId, version } = document;
  return TextDocument.create(uri, languageId, version, document.getText());
}

/** Keeps the published diagnostics in step with the documents and their stylesheets. */
export function createReports(
  connection: Connection,
  { documents, subjects, checker }: Services,
): Reports {
  const reports = new Map<string, Report>();
  const stale = new Set<string>();
  const setWatched = watchFiles(refresh);
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();

  function watchDependencies(): void {
    setWatched([...reports.values()].flatMap(({ outcome }) => outcome.dependencies));
  }

  async function check(uri: string): Promise<void> {
    const open = documents.get(uri);
    const document = open && snapshotOf(open);
    const subject = document && (await subjects.of(document));
    if (!document || !subject) return;
    const outcome = await checker.checkInBackground(subject);
    if (documents.get(uri) !== open || open.version !== document.version) return;
    // A worker that stopped could not say what it had read.
    if (outcome.stop) outcome.dependencies.push(...(reports.get(uri)?.outcome.dependencies ?? []));
    const report = { document, filename: subject.file.filename, outcome };
    reports.set(uri, report);
    watchDependencies();
    const { version } = document;
    await connection.sendDiagnostics({ uri, version, diagnostics: diagnosticsOf(report) });
  }

  /** One check at a time, so that those of a slow project do not pile up. */
  function checkStale(): Promise<void> {
    const run = async (): Promise<void> => {
      for (const uri of stale) {
        stale.delete(uri);
        await check(uri).catch((error: unknown) => connection.console.error(String(error)));
      }
    };
    return (queue = queue.then(run));
  }

  function schedule({ uri }: TextDocument): void {
    stale.add(uri);
    clearTimeout(timer);
    timer = setTimeout(() => void checkStale(), reports.has(uri) ? PAUSE : 0);
  }

  function refresh(): void {
    documents.all().forEach(schedule);
  }

  documents.onDidChangeContent(({ document }) => schedule(document));
  documents.onDidClose(({ document: { uri } }) => {
    reports.delete(uri);
    watchDependencies();
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  return {
    refresh,
    last: (uri) => reports.get(uri),
    async current(uri) {
      await checkStale();
      const report = reports.get(uri);
      return report?.document.version === documents.get(uri)?.version ? report : undefined;
    },
  };
}
