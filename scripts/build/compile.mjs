// Writes the npm modules to dist/esm: their types by tsc, and their code by esbuild, as the browser tests run it.
// tsc's own code would read a top-level `this`, which makes Rollup warn every user.
import { execSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import browserslistToEsbuild from 'browserslist-to-esbuild';
import { buildSync } from 'esbuild';
import { writeNotices } from './notices.mjs';

// So that the output of a deleted source file is never shipped.
rmSync('dist', { recursive: true, force: true });
try {
  execSync('tsc', { stdio: 'inherit' });
} catch {
  process.exit(1);
}
buildSync({
  entryPoints: ['src/**/*.ts'],
  outdir: 'dist/esm',
  format: 'esm',
  target: browserslistToEsbuild(),
  sourcemap: true,
});
cpSync('src/basic/pictures', 'dist', { recursive: true });
writeNotices();
