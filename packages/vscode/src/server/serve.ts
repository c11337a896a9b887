import { createSyncChecker, type Subject } from '@csszyx/checker/sync';
import {
  CodeActionKind,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { colorInformation, completionList, hoverOf } from './assistance';
import { quickFixesOf } from './diagnostics';
import { createReports, snapshotOf } from './reports';
import { createSubjects } from './subjects';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  // An editor asks by itself only in code, and these are strings to it.
  completionProvider: { triggerCharacters: [...`"' :{-/@`] },
  hoverProvider: true,
  colorProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** What may become a project's entry. The files that an entry loads are watched by name. */
const ENTRIES = '**/{*.css,tailwind.config.*,package.json}';

const TIMEOUT_MS = 20_000;

export function serve(connection: Connection): void {
  const documents = new TextDocuments(TextDocument);
  let client: ClientCapabilities = {};
  // Tailwind runs in a worker, so that a config which exits or hangs is an error like any other.
  const checker = createSyncChecker(TIMEOUT_MS);
  const subjects = createSubjects(connection, () => client);
  const reports = createReports(connection, { documents, subjects, checker });

  function restart(): void {
    subjects.forget();
    reports.refresh();
  }

  async function answer<Answer>(
    { uri }: TextDocumentIdentifier,
    ask: (subject: Subject, document: TextDocument) => Answer | undefined,
  ): Promise<Answer | null> {
    const open = documents.get(uri);
    const document = open && snapshotOf(open);
    const subject = document && (await subjects.of(document));
    if (!document || !subject || reports.last(uri)?.outcome.stop) return null;
    try {
      return ask(subject, document) ?? null;
    } catch (error) {
      // The diagnostics say why. A failed request would say it again, in a pop-up.
      connection.console.error(String(error));
      return null;
    }
  }

  connection.onInitialize(({ capabilities }) => {
    client = capabilities;
    return { capabilities: CAPABILITIES, serverInfo: { name: 'csszyx' } };
  });

  connection.onInitialized(() => {
    const { workspaceFolders, didChangeConfiguration, didChangeWatchedFiles } =
      client.workspace ?? {};
    if (workspaceFolders) connection.workspace.onDidChangeWorkspaceFolders(restart);
    if (didChangeConfiguration?.dynamicRegistration) {
      void connection.client.register(DidChangeConfigurationNotification.type, {
        section: 'csszyx',
      });
    }
    if (didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: ENTRIES }];
      void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
    }
  });

  connection.onDidChangeConfiguration(restart);
  connection.onDidChangeWatchedFiles(() => reports.refresh());

  connection.onCodeAction(async ({ textDocument, range }) => {
    const report = await reports.current(textDocument.uri);
    return report ? quickFixesOf(report, range) : [];
  });

  connection.onCompletion(({ textDocument, position }) =>
    answer(textDocument, (subject, document) => {
      const list = checker.complete(subject, document.offsetAt(position));
      const takesSnippets = client.textDocument?.completion?.completionItem?.snippetSupport;
      return list && completionList(list, document, takesSnippets ?? false);
    }),
  );

  connection.onHover(({ textDocument, position }) =>
    answer(textDocument, (subject, document) => {
      const found = checker.hover(subject, document.offsetAt(position));
      return found && hoverOf(found, document);
    }),
  );

  connection.onDocumentColor(async ({ textDocument }) => {
    const found = await answer(textDocument, (subject, document) =>
      colorInformation(checker.colors(subject) ?? [], document),
    );
    return found ?? [];
  });
  // A swatch only shows: picking a colour would replace a token of the theme with a raw value.
  connection.onColorPresentation(() => []);

  documents.listen(connection);
  connection.listen();
}
