import { withAbsoluteEntries } from '@csszyx/checker/entry-options';
import { extensions, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

/** Scripts are left to the TypeScript plugin. */
const MARKUP = ['html', 'vue', 'svelte', 'astro'];
const SCRIPT = /^(java|type)script(react)?$/;
const TYPESCRIPT = 'vscode.typescript-language-features';

interface TypeScriptFeatures {
  getAPI(version: 0): { configurePlugin(name: string, config: object): void } | undefined;
}

let client: LanguageClient | undefined;
let hasScripts = false;

/** Each half starts with the first document that it is for. */
export function activate(context: ExtensionContext): void {
  function onOpen({ languageId, uri }: TextDocument): void {
    if (uri.scheme !== 'file') return;
    if (MARKUP.includes(languageId)) client ??= startClient(context);
    if (!SCRIPT.test(languageId) || hasScripts) return;
    hasScripts = true;
    void configurePlugin();
  }

  workspace.textDocuments.forEach(onOpen);
  context.subscriptions.push(
    workspace.onDidOpenTextDocument(onOpen),
    workspace.onDidChangeConfiguration((change) => {
      if (hasScripts && change.affectsConfiguration('csszyx')) void configurePlugin();
    }),
  );
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}

function startClient(context: ExtensionContext): LanguageClient {
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  const documentSelector = MARKUP.map((language) => ({ language, scheme: 'file' }));
  const started = new LanguageClient('csszyx', 'csszyx', server, { documentSelector });
  // The client shows its own failure to start.
  started.start().catch(() => {});
  return started;
}

/** tsserver takes one configuration for all its projects, so only a sole folder can give it. */
async function configurePlugin(): Promise<void> {
  const [first, second] = workspace.workspaceFolders ?? [];
  const folder = second ? undefined : first?.uri;
  const options = workspace
    .getConfiguration('csszyx', folder)
    .get<Record<string, unknown>>('options', {});
  const typescript = extensions.getExtension<TypeScriptFeatures>(TYPESCRIPT);
  const api = (await typescript?.activate())?.getAPI(0);
  // The plugin would start a relative path from each tsconfig.json.
  api?.configurePlugin(
    '@csszyx/ts-plugin',
    folder ? withAbsoluteEntries(options, folder.fsPath) : options,
  );
}
