// Writes the npm modules to dist/esm.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

/** How tsc's decorator helper begins. Rollup warns users of every top-level `this`. */
const LOOKS_ON_THIS = '(this && this.__decorate) ||';

// So that the output of a deleted source file is never shipped.
rmSync('dist', { recursive: true, force: true });
try {
  execSync('tsc', { stdio: 'inherit' });
} catch {
  process.exit(1);
}
for (const file of readdirSync('dist/esm', { recursive: true }).filter((name) => name.endsWith('.js'))) {
  const path = `dist/esm/${file}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(LOOKS_ON_THIS, ''));
}
