// esbuild and webpack, which give the worklet no file of its own unless they are led to.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import sirv from 'sirv';
import webpack from 'webpack';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { openPage } from '../../support/page.mjs';
import {
  codeBlocks,
  documentedPolicy,
  expectTagsAndScratch,
  playTaggedFile,
  serve,
  until,
  WATCH,
} from '../../support/site.mjs';
import { createProject, packTarball } from './project.mjs';

const project = createProject('bundlers', packTarball());
const inProject = (path) => join(project.root, path);
project.write('watch.js', WATCH);
project.write('after-lit.js', "import 'lit'; import './player.js';");

const byEsbuild = (folder, options, entry = 'player.js') =>
  esbuild.build({
    entryPoints: { main: inProject(entry) },
    bundle: true,
    outdir: inProject(folder),
    ...options,
  });

async function byWebpack(folder, mode, output) {
  const stats = await promisify(webpack)({
    mode,
    devtool: false,
    context: project.root,
    entry: './player.js',
    output: { path: inProject(folder), ...output },
    performance: false,
  });
  assert.equal(stats.toString('errors-warnings').replace(/^webpack compiled.*/, ''), '');
}

const documentedOutput = new Function(
  `return { ${codeBlocks('docs/installing.md', 'js').find((code) => code.includes('trustedTypes'))} }.output`,
)();

await Promise.all([
  byEsbuild('iife'),
  byEsbuild('esm', { format: 'esm', minify: true }),
  byEsbuild('split', { format: 'esm', splitting: true }),
  byEsbuild('after-lit', { format: 'esm' }, 'after-lit.js'),
  byWebpack('webpack', 'production'),
  byWebpack('webpack-strict', 'development', documentedOutput),
]);

const files = sirv(project.root, { dev: true });
let markup, policy;
const server = await serve((request, response) => {
  if (policy) response.setHeader('content-security-policy', policy);
  if (request.url === '/') return response.setHeader('content-type', 'text/html').end(markup);
  files(request, response.setHeader('content-type', 'text/javascript'));
});
after(() => server.close());

it("webpack's files hold no path of the machine that built them", () => {
  const built = ['webpack', 'webpack-strict'].flatMap((folder) =>
    readdirSync(inProject(folder)).map((file) => inProject(join(folder, file))),
  );
  assert.ok(built.length > 2);
  assert.deepEqual(
    built.filter((file) => /file:\/\/\/|turntable-package-/.test(readFileSync(file, 'utf8'))),
    [],
  );
});

for (const engine of await availableEngines()) {
  describe(`a bundled player in ${engine}`, () => {
    let page;
    before(async () => (page = await openPage(engine)));
    after(() => page.close());

    async function open(folder, { type = '', isStrict = false, head = '' }) {
      policy = isStrict && documentedPolicy();
      markup = `<!doctype html>${head}<script src="watch.js"></script><body><script type="${type}" src="${folder}/main.js"></script>`;
      await page.goto(`${server.url}/`);
    }

    for (const [way, folder, options] of [
      ["esbuild's defaults", 'iife', {}],
      ["esbuild's defaults, under the documented policy", 'iife', { isStrict: true }],
      ["esbuild's one module, under the documented policy", 'esm', { type: 'module', isStrict: true }],
      ["esbuild's split modules, under the documented policy", 'split', { type: 'module', isStrict: true }],
      // Its minifier turns our escapes back into UTF-8. No other page here declares an encoding.
      ["webpack's defaults", 'webpack', { head: '<meta charset="utf-8">' }],
      ['webpack, under the documented policy', 'webpack-strict', { isStrict: true }],
    ]) {
      it(`reads tags, scratches and understands "33⅓", from ${way}`, async () => {
        await open(folder, options);
        await expectTagsAndScratch(page);
        const seen = await page.evaluate(() => {
          const record = Object.assign(document.createElement('spin-record'), { rpm: '16\u2154' });
          return [
            Math.round(record.rpm * 3),
            window.warnings.filter((text) => !text.startsWith('Lit is in dev mode')),
          ];
        });
        assert.deepEqual(seen, [50, []]);
      });
    }

    it('plays on, and warns once, where the worklet cannot load', async () => {
      await open('after-lit', { type: 'module', isStrict: true });
      await page.evaluate(() => {
        const { addModule } = Worklet.prototype;
        window.attempts = 0;
        Worklet.prototype.addModule = function (url) {
          return addModule.call(this, url).finally(() => window.attempts++);
        };
      });
      await playTaggedFile(page);
      await until(page, () => window.warnings.length);
      await page.evaluate(() => {
        const player = document.querySelector('record-player');
        player.replaceWith(document.createElement('record-player'));
        window.attempts = 0;
      });
      await playTaggedFile(page);
      await until(page, () => window.attempts >= 3);
      const [warnings, paused] = await page.evaluate(() => [
        window.warnings,
        document.querySelector('record-player').paused,
      ]);
      assert.deepEqual([warnings.length, paused], [1, false]);
      assert.match(
        warnings[0],
        /^<record-player> could not load its audio worklet from .*after-lit\/main\.js/,
      );
    });
  });
}
