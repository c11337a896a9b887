import { preview } from 'vite';

export interface StaticServer {
  readonly url: string;
  close(): Promise<void>;
}

/** Serves a folder's files as they are, on a free port of localhost. */
export async function serve(folder: string): Promise<StaticServer> {
  const server = await preview({
    root: folder,
    configFile: false,
    appType: 'mpa',
    logLevel: 'error',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const url = server.resolvedUrls?.local[0];
  if (!url) throw new Error(`The server for ${folder} did not start.`);
  return { url, close: () => server.close() };
}
