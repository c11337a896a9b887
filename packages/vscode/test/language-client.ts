import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, vi } from 'vitest';
import {
  createMessageConnection,
  type Diagnostic,
  type TextEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

export type LanguageClient = Awaited<ReturnType<typeof startServer>>;

/** Talks to the server over standard input and output, as an editor with `folder` open does. */
export async function startServer(server: string, folder: string) {
  const child = spawn(process.execPath, [server, '--stdio'], {
    cwd: folder,
    // The test runner's NODE_PATH leads into the checkout.
    env: { PATH: process.env.PATH },
  });
  child.stderr.resume();
  const connection = createMessageConnection(child.stdout, child.stdin);
  const uriOf = (name: string) => pathToFileURL(join(folder, name)).href;
  const published = new Map<string, { version?: number; diagnostics: Diagnostic[] }>();
  const versions = new Map<string, number>();
  let options: object = {};

  connection.onNotification(
    'textDocument/publishDiagnostics',
    (sent) => void published.set(sent.uri, sent),
  );
  connection.onRequest('workspace/configuration', () => [options]);
  connection.onRequest('workspace/workspaceFolders', () => [{ uri: uriOf(''), name: 'site' }]);
  connection.onRequest('client/registerCapability', () => null);
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: uriOf(''),
    capabilities: {
      workspace: { configuration: true, workspaceFolders: true },
      textDocument: { completion: { completionItem: { snippetSupport: true } } },
    },
  });
  await connection.sendNotification('initialized', {});

  /** Opens a file, or changes its text. `|` marks the cursor. */
  async function type(name: string, marked: string) {
    const uri = uriOf(name);
    const text = marked.replace('|', '');
    const version = (versions.get(uri) ?? 0) + 1;
    versions.set(uri, version);
    await connection.sendNotification(`textDocument/${version > 1 ? 'didChange' : 'didOpen'}`, {
      textDocument: { uri, version, languageId: name.replace(/.*\./, ''), text },
      contentChanges: [{ text }],
    });
    const document = TextDocument.create(uri, '', version, text);
    const position = document.positionAt(marked.indexOf('|'));
    const place = { textDocument: { uri }, position, range: { start: position, end: position } };
    return {
      document,
      ask: <Answer>(method: string) =>
        connection.sendRequest<Answer>(`textDocument/${method}`, {
          ...place,
          context: { diagnostics: [] },
        }),
      edited: (edits: TextEdit[] = []) => TextDocument.applyEdits(document, edits),
      /** Waits until the file's problems, each as its code and its text, are these. */
      hasProblems: (...expected: string[]) =>
        vi.waitFor(
          () => {
            const { diagnostics = [], version: checked } = published.get(uri) ?? {};
            const shown = diagnostics.map(
              ({ code, range }) => `${code} ${document.getText(range)}`,
            );
            expect({ checked, shown }).toEqual({ checked: version, shown: expected });
            return diagnostics;
          },
          { timeout: 30_000 },
        ),
    };
  }

  return {
    type,
    async configure(changed: object) {
      options = changed;
      await connection.sendNotification('workspace/didChangeConfiguration', { settings: null });
    },
    async stop() {
      await connection.sendRequest('shutdown');
      const exited = once(child, 'exit');
      await connection.sendNotification('exit');
      return (await exited)[0] as number;
    },
  };
}
