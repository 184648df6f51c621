import { relative, sep } from 'node:path';
import { build } from 'esbuild';

/** Serves the tests bundled with the source, which loads faster, and lets them use CommonJS packages. */
export function bundlePlugin() {
  const bundles = new Map();
  return {
    name: 'bundle',
    async serverStart() {
      const { outputFiles } = await build({
        // The second is for the tests' frames.
        entryPoints: ['test/**/*.test.js', 'src/elements/index.ts'],
        bundle: true,
        splitting: true,
        format: 'esm',
        target: 'es2022',
        // The runner serves the first, and the fake timers ask for the second only in Node.
        external: ['/__web-dev-server__web-socket.js', 'util'],
        // `sideEffects` in package.json names only the build's files.
        ignoreAnnotations: true,
        // Here the worklet has a file of its own, so its text is never tried.
        define: { WORKLET_TEXT: '""' },
        sourcemap: true,
        // Each bundle takes its entry's URL. Nothing is written.
        outdir: '.',
        allowOverwrite: true,
        write: false,
      });
      for (const { path, text } of outputFiles)
        bundles.set(`/${relative('.', path).replaceAll(sep, '/')}`, text);
    },
    serve: ({ path }) => bundles.get(path),
  };
}
