// The React components, from the tarball, in React's development build.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import sirv from 'sirv';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { openPage } from '../../support/page.mjs';
import { locate, serve, until, WATCH } from '../../support/site.mjs';
import { createProject, expectTypesToCheck, packTarball, run } from './project.mjs';

const REACT = ['react', 'react-dom', '@types/react', '@types/react-dom'];
const REACT_18 = 'react@18.3.1 react-dom@18.3.1 @types/react@18.3.12 @types/react-dom@18.3.1';

const tarball = packTarball();
let page;
before(async () => (page = await openPage((await availableEngines())[0])));
after(() => page.close());

const bundle = (project, options) =>
  buildSync({
    absWorkingDir: project.root,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    outdir: 'out',
    ...options,
  });

async function press(selector, ...keys) {
  await page.evaluate((selector) => document.querySelector(selector).focus(), selector);
  for (const key of keys) await page.press(key);
}

/** What the state, the controls and the form have after each thing that a visitor does. */
async function work(kind) {
  const seen = [];
  const read = () =>
    page.evaluate((kind) => {
      const values = [...new FormData(document.getElementById(`${kind}-form`)).values()];
      return { ...JSON.parse(document.querySelector(`#${kind} output`).textContent), form: values.join(' ') };
    }, kind);
  const save = async (count) => {
    await press(`#${kind} [type=submit]`, 'Enter');
    await until(
      page,
      (kind, count) =>
        JSON.parse(document.querySelector(`#${kind} output`).textContent).saved.length === count,
      kind,
      count,
    );
    await until(page, (kind) => document.getElementById(`${kind}-free`).value === '4', kind);
  };
  for (const step of [
    () => press(`#${kind}-held`, 'ArrowRight'),
    () => press(`#${kind}-free`, 'End'),
    () => save(1),
    () => press(`#${kind}-held`, 'End', 'ArrowRight'),
    () => save(2),
    () => press(`#${kind} [type=button]`, 'Enter'),
  ]) {
    await step();
    seen.push(await read());
  }
  return seen;
}

for (const version of [18, 19]) {
  describe(`React ${version}`, () => {
    let project, server, markup;
    before(async () => {
      project = createProject(`react-${version}`, tarball, version === 18 ? REACT_18 : '');
      if (version === 19) project.link(...REACT);
      bundle(project, { entryPoints: ['components/client.tsx'], splitting: true });
      bundle(project, { entryPoints: ['components/server.tsx'], packages: 'external' });
      markup = run('node out/server.js', project.root).trim();
      const pageWith = (content) => `<!doctype html><script>${WATCH} console.error = console.warn</script>
        <div id="root">${content}</div><script type="module" src="/out/client.js"></script>`;
      project.write('served.html', pageWith(markup));
      project.write('empty.html', pageWith(''));
      server = await serve(sirv(project.root, { dev: true }));
    });
    after(() => page.goto('about:blank').then(server.close));

    it('type-checks', () => expectTypesToCheck(project, 'tsc', ['components'], { jsx: 'react-jsx' }));

    it('sends the settings as attributes, and logs nothing', () => {
      assert.doesNotMatch(markup, /Logged/);
      assert.match(
        markup,
        /<pivot-arm [^>]*value-min="0" value-max="10" value-step="1" name="held" value="2"/,
      );
    });

    it('bundles only the components that are imported', () => {
      project.write('one.js', `export { PivotDial } from 'turntable-elements/react';`);
      const { metafile } = bundle(project, {
        entryPoints: ['one.js'],
        metafile: true,
        external: ['react', 'react-dom'],
      });
      const tags = Object.keys(metafile.outputs[join('out', 'one.js')].inputs).flatMap(
        (path) => /esm\/elements\/(\w+-\w+)\//.exec(path)?.[1] ?? [],
      );
      assert.deepEqual([...new Set(tags)], ['pivot-dial']);
    });

    for (const path of ['served.html', 'served.html?defined-first', 'empty.html']) {
      describe(path, () => {
        before(async () => {
          await page.goto(`${server.url}/${path}`);
          await until(
            page,
            () => document.body.dataset.ready && document.querySelector('pivot-dial').hasUpdated,
          );
        });

        it('has a dial and an arm that act as its <input> does', async () => {
          const native = await work('native');
          assert.deepEqual(native.at(-1), { level: 0, saved: ['3 10 9', '7 4 9'], form: '0 4 9' });
          assert.deepEqual([await work('dial'), await work('arm')], [native, native]);
        });

        it('holds a dial under the pointer where the state stops', async () => {
          await page.evaluate(() => scrollTo(0, 0));
          const { x, y } = await locate(page, '#dial-held');
          await page.mouse.move(x, y - 42);
          await page.mouse.down();
          for (const down of [-20, 0, 20]) await page.mouse.move(x + 40, y + down);
          const drawn = await page.evaluate(async () => {
            await new Promise(requestAnimationFrame);
            return document.getElementById('dial-held').shadowRoot.querySelector('[part=number]').textContent;
          });
          await page.mouse.up();
          assert.equal(drawn, '7');
        });

        it('sets only the props that change, and hears events', async () => {
          await until(page, () => document.querySelector('record-player').duration);
          const before = await page.evaluate(() => {
            const record = document.querySelector('.disc');
            record.angle += 70;
            return [record.rpm, record.spinUp, record.interactive, record.hidden];
          });
          await press('#spin', 'Enter');
          await until(page, () => document.getElementById('heard').textContent);
          await press('#angled', 'ArrowRight', 'ArrowRight');
          const after = await page.evaluate(() => {
            const [record, arm, player] = document.querySelectorAll('.disc, #angled, record-player');
            const heard = document.getElementById('heard').textContent;
            return [
              heard,
              record.angle,
              Math.round(record.rpm),
              arm.ariaValueText,
              player.currentTime,
              player.volume,
              document.title,
            ];
          });
          assert.deepEqual(before, [45, 500, false, false]);
          assert.deepEqual(after, ['Bo,end 11,end 11', 90, 33, '11 points', 2, 0.5, '+']);
        });

        it('logs nothing', async () =>
          assert.deepEqual(await page.evaluate(() => [...window.problems, ...window.warnings]), []));
      });
    }
  });
}
