// Runs the extension's own code against a stand-in for VS Code, and prints what it asks for.
const Module = process.getBuiltinModule('node:module');
const { join } = process.getBuiltinModule('node:path');

const [extension, main, folder] = process.argv.slice(2);
const uri = { scheme: 'file', fsPath: folder };
const subscribe = () => ({ dispose() {} });
const configurePlugin = (...sent) => console.log(JSON.stringify(sent));

const api = {
  workspace: {
    workspaceFolders: [{ uri }],
    textDocuments: [{ languageId: 'typescriptreact', uri }],
    getConfiguration: () => ({ get: () => ({ css: ['app.css'], themeOnly: true }) }),
    onDidOpenTextDocument: subscribe,
    onDidChangeConfiguration: subscribe,
  },
  extensions: {
    getExtension: () => ({ activate: () => ({ getAPI: () => ({ configurePlugin }) }) }),
  },
};

// The language client extends VS Code's classes as it loads.
const vscode = new Proxy(api, { get: (known, name) => known[name] ?? Object });
const load = Module._load;
Module._load = (name, ...rest) => (name === 'vscode' ? vscode : load(name, ...rest));

Module.createRequire(__filename)(join(extension, main)).activate({ subscriptions: [] });
