import { dirname, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { CheckerOptions } from '@csszyx/checker';
import type { Subject } from '@csszyx/checker/sync';
import type { ClientCapabilities, Connection } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';

export interface Subjects {
  /** A document with the options of its workspace folder. Only a file on disk has a project. */
  of(document: TextDocument): Promise<Subject | undefined>;
  /** After a change of the settings or of the folders. */
  forget(): void;
}

export function createSubjects(connection: Connection, client: () => ClientCapabilities): Subjects {
  const { workspace } = connection;
  const settings = new Map<string, Promise<CheckerOptions | null>>();
  let folders: Promise<string[]> | undefined;

  async function listFolders(): Promise<string[]> {
    const listed = client().workspace?.workspaceFolders && (await workspace.getWorkspaceFolders());
    return (listed || [])
      .flatMap(({ uri }) => pathOf(uri) ?? [])
      .sort((a, b) => b.length - a.length);
  }

  async function askForOptions(folder: string): Promise<CheckerOptions | null> {
    if (!client().workspace?.configuration) return null;
    const item = { scopeUri: pathToFileURL(folder).href, section: 'csszyx.options' };
    return (await workspace.getConfiguration(item)) as CheckerOptions | null;
  }

  return {
    async of(document) {
      const filename = pathOf(document.uri);
      if (!filename) return undefined;
      const holdsFile = (folder: string): boolean => filename.startsWith(folder + sep);
      const cwd = (await (folders ??= listFolders())).find(holdsFile) ?? dirname(filename);
      const given = settings.get(cwd) ?? askForOptions(cwd);
      settings.set(cwd, given);

      const file = { filename, source: document.getText() };
      return { file, options: { ...(await given), cwd }, isOnlyForTailwind: true };
    },
    forget() {
      settings.clear();
      folders = undefined;
    },
  };
}

function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? fileURLToPath(uri) : undefined;
}
