import { createConnection } from 'vscode-languageserver/node';
import { serve } from './server/serve';

// The client names the transport: `--stdio` or `--node-ipc`.
serve(createConnection());
