// A folder with the build in it, and the places that a user's page may be served from.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { documentedPolicy, serve, WATCH } from './site.mjs';

export const script = (src) => `<script src="${src}"></script>`;
export const HOSTILE = `&quot;'><img src=x onerror=alert(1)>) url(//example.invalid/)`;

export const folder = mkdtempSync(join(tmpdir(), 'turntable-pages-'));
cpSync('dist', join(folder, 'dist'), { recursive: true });
cpSync('demo/images/lake.jpg', join(folder, 'photo.jpg'));
writeFileSync(join(folder, 'watch.js'), WATCH);

let pageCount = 0;
/** Returns the name of a new page, which keeps its errors in `problems`. */
export function write(body) {
  const name = `page-${++pageCount}.html`;
  writeFileSync(join(folder, name), `<!doctype html>${script('watch.js')}${body}`);
  return name;
}

const files = sirv(folder, { dev: true });
const withHeader = (name, value) => (request, response) => files(request, response.setHeader(name, value));
export const [plain, other, cors, strict] = await Promise.all(
  [
    files,
    files,
    withHeader('access-control-allow-origin', '*'),
    withHeader('content-security-policy', documentedPolicy()),
  ].map(serve),
);
export const PLACES = { served: `${plain.url}/`, 'from disk': `${pathToFileURL(folder)}/` };

after(() => {
  [plain, other, cors, strict].forEach((server) => server.close());
  rmSync(folder, { recursive: true });
});
