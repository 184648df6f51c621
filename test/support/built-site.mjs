// Serves site/ from a folder of the host, as a static host may.
import { after } from 'node:test';
import sirv from 'sirv';
import { serve } from './site.mjs';

const SUB_PATH = '/some/folder';
const files = sirv('site', { dev: true });

const server = await serve((request, response) => {
  if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
  request.url = request.url.slice(SUB_PATH.length);
  files(request, response);
});
after(() => server.close());

export const base = server.url + SUB_PATH;
