// `npm run build`: the npm modules in dist/esm, their types, and the scripts that rollup.config.mjs makes of them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import browserslistToEsbuild from 'browserslist-to-esbuild';
import { buildSync } from 'esbuild';
import { toAscii } from './minify.mjs';
import { WORKLET } from './which-file.mjs';

async function run(command) {
  const [exitCode] = await once(spawn(command, { shell: true, stdio: 'inherit' }), 'exit');
  if (exitCode !== 0) process.exitCode = 1;
}

// So that the output of a deleted source file is never shipped.
rmSync('dist', { recursive: true, force: true });
const target = browserslistToEsbuild();
const bundleWorklet = (options) =>
  buildSync({
    entryPoints: [`src/${WORKLET.replace(/js$/, 'ts')}`],
    bundle: true,
    format: 'esm',
    target,
    ...options,
  });
// As the browser tests run it. tsc's own code would read a top-level `this`, which makes Rollup warn every user.
const { metafile } = buildSync({
  entryPoints: ['src/**/*.ts'],
  metafile: true,
  outdir: 'dist/esm',
  format: 'esm',
  target,
  sourcemap: true,
  define: { WORKLET_TEXT: JSON.stringify(bundleWorklet({ minify: true, write: false }).outputFiles[0].text) },
});
bundleWorklet({ outfile: `dist/esm/${WORKLET}`, sourcemap: true });
// A bundler passes regular expressions on as they are, to pages that may declare no encoding.
for (const file of Object.keys(metafile.outputs).filter((name) => name.endsWith('.js')))
  writeFileSync(file, toAscii(readFileSync(file, 'utf8')));
for (const name of ['record', 'arm'])
  cpSync(`src/fallback/drawings/turntable-${name}.gif`, `dist/turntable-${name}.gif`);
cpSync('src/placeholders.css', 'dist/placeholders.css');
// `npm run check` checks the types, which takes longer than writing them.
await Promise.all([run('tsc --noCheck'), run('rollup -c --silent')]);
