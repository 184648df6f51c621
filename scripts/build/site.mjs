// Gathers the demo and what it loads into site/, which any static host can serve under any path.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import '../music/make.mjs';

rmSync('site', { recursive: true, force: true });
cpSync('demo', 'site', { recursive: true });
for (const file of readdirSync('site', { recursive: true }).filter((name) => /\.(html|js)$/.test(name))) {
  const path = join('site', file);
  // In the checkout dist/ is beside demo/; here it is inside.
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(["'])((?:\.\.\/)*)\.\.\/dist\//g, '$1./$2dist/'));
}
for (const name of [...readdirSync('dist').filter((file) => /\.(js|txt|gif)$/.test(file)), 'esm/math']) {
  cpSync(join('dist', name), join('site/dist', name), { recursive: true });
}
