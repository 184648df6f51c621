// Serves site/ on localhost. sirv answers range requests, without which audio cannot seek.
import { createServer } from 'node:http';
import sirv from 'sirv';

const server = createServer(sirv('site', { dev: true }));
server.on('listening', () => console.log(`The site is at http://localhost:${server.address().port}/`));
server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  console.log(`Port ${error.port} is taken, so another is used.`);
  server.listen(0, '127.0.0.1');
});
server.listen(process.env.PORT ?? 8000, '127.0.0.1');
