import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { rollup } from 'rollup';
import sirv from 'sirv';
import * as vite from 'vite';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { openPage } from '../../support/page.mjs';
import {
  click,
  drag,
  expectTagsAndScratch,
  importMapExample,
  locate,
  serve,
  until,
} from '../../support/site.mjs';
import { createProject, expectTypesToCheck, packTarball, run, tool } from './project.mjs';

/** Each tag's entry, and the tags that it registers. */
const MADE_OF = {
  'affine-box': ['affine-box'],
  'pivot-arm': ['pivot-arm'],
  'pivot-dial': ['pivot-dial'],
  'pixel-zoom': ['pixel-zoom'],
  'record-deck': ['pivot-arm', 'record-deck', 'spin-record'],
  'record-player': ['pivot-arm', 'record-player', 'spin-record'],
  'record-sleeve': ['record-sleeve', 'spin-record'],
  'spin-photos': ['spin-photos'],
  'spin-record': ['spin-record'],
  'spin-wheel': ['spin-wheel'],
};
const TAGS = Object.keys(MADE_OF);
const pageFor = (entry, markup = '') =>
  `<!doctype html><div id="root">${markup}</div><script type="module" src="${entry}"></script>`;

const tarball = packTarball();
let page;
before(async () => (page = await openPage((await availableEngines())[0])));
after(() => page.close());

async function open(test, handler, path = '/') {
  const server = await serve(handler);
  test.after(() => page.goto('about:blank').then(server.close));
  await page.goto(server.url + path);
}

async function openViteBuild(test, project, entry, plugins = [], markup = '') {
  project.write('index.html', pageFor(entry, markup));
  await vite.build({ root: project.root, logLevel: 'error', plugins });
  await open(test, sirv(join(project.root, 'dist'), { dev: true }));
}

/** The markup that `entry` prints, as a server would send it. */
async function renderOnServer({ root }, entry, plugins) {
  await vite.build({ root, logLevel: 'error', plugins, build: { ssr: entry, outDir: 'server' } });
  return run(`node server/${entry}`, root).trim();
}

describe('the tarball', () => {
  it('is clean by publint', () =>
    assert.match(run(`${tool('publint')} run --strict "${tarball}"`), /All good/));
  it('is clean by @arethetypeswrong/cli', () =>
    assert.match(run(`${tool('attw')} --profile esm-only "${tarball}"`), /turntable-elements\/math/));
});

describe('installed from the tarball', () => {
  let project;
  before(() => (project = createProject('tarball', tarball)));

  it('has the scripts, the manifest and the editor data', () => {
    const files = [
      'dist/turntable-elements.min.js',
      'dist/spin-record.min.js',
      'dist/turntable-basic.min.js',
      'dist/turntable-part-base.min.js',
      'dist/turntable.js',
      'dist/placeholders.css',
      'dist/turntable-record.gif',
      'dist/THIRD-PARTY-NOTICES.txt',
      'dist/esm/math/index.js.map',
      'custom-elements.json',
      'vscode.html-custom-data.json',
    ];
    assert.deepEqual(
      files.filter((file) => !existsSync(join(project.root, 'node_modules/turntable-elements', file))),
      [],
    );
  });

  it('imports every entry in Node, each registering only its own tags', () => {
    for (const [entry, tags] of Object.entries({
      ...MADE_OF,
      '': TAGS,
      elements: [],
      math: [],
      vue: [],
      svelte: [],
    })) {
      project.write(
        'entry.js',
        `await import('turntable-elements${entry && `/${entry}`}');
          console.log(${JSON.stringify(TAGS)}.filter((tag) => globalThis.customElements?.get(tag)).join());`,
      );
      assert.equal(run('node entry.js', project.root).trim(), tags.join(), entry);
    }
  });

  it('type-checks with no framework', () =>
    expectTypesToCheck(project, 'tsc', ['plain.ts'], { module: 'nodenext', moduleResolution: 'nodenext' }));

  it('plays, reads tags and scratches under Vite: build', async (test) => {
    await openViteBuild(test, project, '/player.js');
    await expectTagsAndScratch(page);
  });

  it('plays, reads tags and scratches under Vite: dev', async (test) => {
    project.write('index.html', pageFor('/player.js'));
    const dev = await vite.createServer({
      root: project.root,
      logLevel: 'error',
      server: { middlewareMode: true, ws: false },
    });
    await open(test, dev.middlewares);
    test.after(() => dev.close());
    await expectTagsAndScratch(page);
  });

  it('plays, reads tags and scratches under Rollup, with no other element in the bundle', async (test) => {
    const bundle = await rollup({
      input: join(project.root, 'player.js'),
      plugins: [nodeResolve()],
      onwarn: ({ message }) => assert.fail(message),
    });
    await bundle.write({ dir: join(project.root, 'rolled') });
    assert.doesNotMatch(
      readFileSync(join(project.root, 'rolled/player.js'), 'utf8'),
      /class (PixelZoom|AffineBox|RecordSleeve|Pickup)\b/,
    );
    project.write('index.html', pageFor('/rolled/player.js'));
    await open(test, sirv(project.root, { dev: true }));
    await expectTagsAndScratch(page);
  });

  it("plays, reads tags and scratches under the docs' import map", async (test) => {
    project.write('index.html', `<!doctype html>${importMapExample()}`);
    await open(test, sirv(project.root, { dev: true }));
    await expectTagsAndScratch(page);
  });
});

describe('with other libraries', () => {
  let project;
  before(() => {
    project = createProject('frameworks', tarball);
    project.link('react', 'react-dom', '@types/react', '@types/react-dom', 'vue', 'svelte', 'media-chrome');
  });

  async function expectStateToFollowTheArm(valueText = '-5 points') {
    const { x, y } = await until(page, () => {
      const box = document.querySelector('pivot-arm').getBoundingClientRect();
      return box.height && { x: box.x + 30, y: box.y + 52.5 };
    });
    await drag(page, { x: x - 17, y: y + 98 }, { x: x + 10, y: y + 114 });
    await until(page, () => document.querySelector('output').textContent === '-5');
    const seen = await page.evaluate(() => {
      const [arm, record] = [document.querySelector('pivot-arm'), document.querySelector('spin-record')];
      return [arm.ariaValueText, record.rpm, record.paused, record.spinUp, arm.form.id];
    });
    assert.deepEqual(seen, [valueText, -5, false, 500, 'f']);
  }

  /** Turns each dial up by a step and resets their form. The form and the state then both have to be `expected`. */
  async function expectAfterReset(expected) {
    for (const name of Object.keys(expected)) {
      await page.evaluate((name) => document.forms.f[name].focus(), name);
      await page.press('ArrowRight');
    }
    await page.evaluate(() => document.forms.f.reset());
    const seen = await page.evaluate(() => [
      Object.fromEntries([...new FormData(document.forms.f)].map(([name, value]) => [name, Number(value)])),
      JSON.parse(document.querySelector('p').textContent),
    ]);
    assert.deepEqual(seen, [expected, expected]);
  }

  it('React sets properties, hears events and type-checks', async (test) => {
    expectTypesToCheck(project, 'tsc', ['react.tsx'], { jsx: 'react-jsx' });
    await openViteBuild(test, project, '/react.tsx');
    await expectStateToFollowTheArm('-5°');
  });

  const withVue = () => [
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.includes('-') } } }),
  ];
  const withSvelte = () => [svelte({ configFile: false })];

  it('Vue sets properties, hears events and type-checks', async (test) => {
    expectTypesToCheck(project, 'vue-tsc', ['vue.ts', 'App.vue'], { skipLibCheck: true });
    await openViteBuild(test, project, '/vue.ts', withVue());
    await expectStateToFollowTheArm();
    await page.evaluate(() => document.forms.f.modelled.focus());
    await page.press('End');
    assert.equal(JSON.parse(await page.evaluate(() => document.querySelector('p').textContent)).modelled, 10);
    await expectAfterReset({ bound: 3, attribute: 3, modelled: 5 });
  });

  it("Vue hydrates a server's markup, and its state follows a reset", async (test) => {
    const markup = await renderOnServer(project, 'vue-server.js', withVue());
    await openViteBuild(test, project, '/vue.ts', withVue(), markup);
    await expectStateToFollowTheArm();
    await expectAfterReset({ bound: 2, attribute: 3, modelled: 3 });
  });

  it('Svelte sets properties, hears events and type-checks', async (test) => {
    expectTypesToCheck(project, 'svelte-check', ['svelte.ts', 'App.svelte'], {
      skipLibCheck: true,
      types: ['svelte'],
    });
    await openViteBuild(test, project, '/svelte.ts', withSvelte());
    await expectStateToFollowTheArm();
    await expectAfterReset({ bound: 3 });
  });

  it("Svelte hydrates a server's markup, and its state follows a reset", async (test) => {
    const markup = await renderOnServer(project, 'svelte-server.js', withSvelte());
    await openViteBuild(test, project, '/svelte.ts', withSvelte(), markup);
    await expectStateToFollowTheArm();
    await expectAfterReset({ bound: 2 });
  });

  it('media-chrome plays, seeks, mutes and shows the time', async (test) => {
    await openViteBuild(test, project, '/media-chrome.js');
    await until(page, () => document.querySelector('media-time-display').mediaDuration === 60);
    assert.ok((await locate(page, 'record-player', 'platter')).width > 400, 'The deck is hidden');
    await click(page, await locate(page, 'media-play-button'));
    await until(page, () => document.querySelector('record-player').currentTime > 0.3);
    await until(
      page,
      () =>
        document.querySelector('media-time-range').mediaSeekable &&
        !document.querySelector('media-time-range').mediaLoading,
    );
    await click(page, await locate(page, 'media-play-button'));
    await until(page, () => document.querySelector('record-player').paused);
    const { x, y } = await locate(page, 'media-time-range');
    await drag(page, { x, y }, { x: x + 15, y });
    await until(page, () =>
      /^0:3\d\s\/\s1:00$/.test(
        document.querySelector('media-time-display').shadowRoot.querySelector('slot').textContent,
      ),
    );
    await click(page, await locate(page, 'media-mute-button'));
    await until(
      page,
      () =>
        document.querySelector('record-player').muted &&
        document.querySelector('media-mute-button').mediaVolumeLevel === 'off',
    );
  });
});
