// Serves the new release at /, and at /stale what a cache has kept of the old one.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const fileOf = (release, path) => new URL(`dist/${release}${path}`, import.meta.url);

async function pageOf(release) {
  const { render } = await import(fileOf(release, '/server/entry.js'));
  const template = readFileSync(fileOf(release, '/client/index.html'), 'utf8');
  return template.replace('<!--app-->', () => render());
}

const pages = new Map([
  ['/', await pageOf('new')],
  ['/stale', await pageOf('old')],
]);

const server = createServer((request, response) => {
  const [path] = request.url.split('?');
  const extension = /^\/(?:assets\/)?[\w-]+\.(js|css)$/.exec(path)?.[1];
  const file =
    extension && ['new', 'old'].map((name) => fileOf(name, `/client${path}`)).find(existsSync);
  const body = file ? readFileSync(file) : pages.get(path);
  response.writeHead(body ? 200 : 404, {
    'content-type': { js: 'text/javascript', css: 'text/css' }[extension] ?? 'text/html',
    'content-security-policy': "script-src 'self'; style-src 'self'",
  });
  response.end(body ?? 'Not found');
});

server.listen(Number(process.env.PORT ?? 5174), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}/`);
});
