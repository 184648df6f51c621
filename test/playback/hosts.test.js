// The hosts and pages that people really have. test/support/media-server.mjs plays each of them.
import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { settle, sleep, until } from '../support/clock.js';
import { listen, mount, otherOrigin, part } from '../support/dom.js';
import { isWebKit } from '../support/engine.js';
import { centreOf } from '../support/geometry.js';
import { clickAt, moveThrough, moveTo, pressAt, release } from '../support/input.js';
import { screenshot } from '../support/pixels.js';
import {
  advances,
  groove,
  keepDiscsStill,
  atRest,
  mountPlayer,
  playing,
  requestLog,
  textOf,
  toneUrl,
  tracks,
} from '../support/player.js';

keepDiscsStill();

const links = (count, query) =>
  Array.from(
    { length: count },
    (_, index) => `<a href="${toneUrl(6)}?${query}&n=${index}">${index}</a>`,
  ).join('');
const numbersIn = (urls) => urls.map((url) => Number(/n=(\d+)/.exec(url)[1]));

describe('an album on a slow host', () => {
  it("does not hold up the page's load event", async () => {
    const [query, requests] = requestLog();
    const frame = await mount('<iframe></iframe>');
    // The picture keeps the page loading while the player starts.
    frame.srcdoc = `<script type="module" src="/src/elements/index.ts"></script><img src="/media/green.png?delay=1500">
      <record-player>${links(20, `${query}&delay=300`)}</record-player>`;
    await new Promise((resolve) => (frame.onload = resolve));
    expect(Math.max(0, ...numbersIn(await requests()))).to.be.at.most(1);
    await until(async () => numbersIn(await requests()).includes(3));
  });

  it('is measured one track at a time however often Next is pressed, and not at all once it is removed', async () => {
    const [query, requests] = requestLog();
    const spares = [];
    const { Audio } = window;
    const player = await mount(
      `<record-player label="A" cover="/media/green.png">${links(200, `${query}&delay=100`)}</record-player>`,
    );
    window.Audio = function () {
      return spares[spares.push(new Audio()) - 1];
    };
    try {
      await player.play();
      for (let press = 0; press < 12; press++) {
        part(player, 'next').click();
        await until(() => player.duration);
        const loading = spares.filter((each) => each.getAttribute('src'));
        expect(loading.length).to.be.at.most(1);
      }
      await advances(player);
    } finally {
      window.Audio = Audio;
    }
    const known = player.record.tracks.filter(({ duration }) => duration).length;
    expect(spares.length).to.be.within(1, known + 1);
    player.remove();
    await sleep(400);
    const { length } = await requests();
    await sleep(800);
    expect(await requests()).to.have.length(length);
  });
});

describe('a very long album', () => {
  it('of 2,000 tracks is drawn, with its bands merged, and plays its last', async () => {
    const player = await mount(`<record-player style="width: 450px">${links(2000, 'long')}</record-player>`);
    await until(() => player.duration);
    await screenshot();
    const gaps = part(player, 'record')
      .style.getPropertyValue('--record-bands')
      .match(/currentColor/g);
    expect(gaps.length).to.be.within(20, 45);
    player.track = 1999;
    await player.play();
    await advances(player);
    expect(textOf(player, 'artist')).to.equal('2000/2000');
  });

  it('past 5,000 tracks is refused, and the record that is on stays', async () => {
    const MESSAGE = 'A record can have at most 5000 tracks.';
    const described = await mount(`<record-player>${links(5001, 'long')}</record-player>`);
    expect([textOf(described, 'message'), described.record]).to.eql([MESSAGE, null]);
    const player = await mountPlayer(`src="${toneUrl(6)}"`);
    expect(await player.loadRecord({ tracks: Array(5001).fill(toneUrl(1)) })).to.equal(false);
    expect([player.error.message, player.record.label]).to.eql([MESSAGE, 'tone-6']);
  });
});

describe('from a host that sends no ranges', () => {
  it('a hold and a pause keep the place', async () => {
    // Here WebKitGTK fails a file of over 2 MiB by chance, and on a busy machine it can do so at every try.
    const url = isWebKit ? toneUrl(60) : '/media/long.mp3';
    const player = await playing(`src="${url}?noranges" label="A" cover="/media/green.png"`);
    const errors = listen(player, 'error');
    await until(() => player.currentTime > 2);
    await pressAt(groove(player, 100));
    await moveThrough(groove(player, 100, 190));
    await atRest(player);
    await release();
    await advances(player);
    expect(player.currentTime).to.be.above(2);
    player.pause();
    await atRest(player);
    await sleep(300);
    await player.play();
    await advances(player);
    expect([player.currentTime > 2, errors]).to.eql([true, []]);
  });
});

describe('a long file that fails by chance', () => {
  // This host sends ranges, so that its fluke is the only failure.
  it('plays at the next try, with no error', async () => {
    const player = await mount('<record-player engine="media"></record-player>');
    const errors = listen(player, 'error');
    player.src = `/media/long.mp3?fluke=${Math.random()}`;
    await player.play();
    await advances(player);
    expect(errors).to.eql([]);
  });
});

describe('a missing file', () => {
  it('is missing, not refused, at a URL that is signed for GET alone', async () => {
    const player = await mount('<record-player src="/media/gone.mp3?signed"></record-player>');
    await until(() => player.error);
    expect(player.error.cause).to.equal('missing');
  });

  it('is asked after with the credentials that it was played with', async () => {
    const { fetch } = window;
    const asked = [];
    window.fetch = (url, options) => (asked.push(options?.credentials), fetch(url, options));
    document.cookie = 'member=yes';
    try {
      const player = await mount(
        '<record-player src="/media/gone.mp3?members" crossorigin="use-credentials"></record-player>',
      );
      await until(() => player.error);
      expect([player.error.cause, asked]).to.eql(['missing', ['include']]);
    } finally {
      window.fetch = fetch;
    }
  });
});

describe('from a host that sends CORS headers only when asked', () => {
  it('tags are read and scratching works, though the cache has an answer without them', async () => {
    // Firefox's driver leaves the pointer where the last test had it.
    await moveTo({ x: 700, y: 500 });
    const player = await mountPlayer(`src="${otherOrigin(`/media/id3v23.mp3?lazycors&${Math.random()}`)}"`);
    await until(() => player.record.artist === 'Sine & Søn');
    await moveTo(groove(player, 100));
    await until(() => player.canScratch);
  });
});

describe('links that are plainly not audio', () => {
  it('are no tracks, and can be followed', async () => {
    const others = ['lyrics.html', 'notes.PDF?v=2', '#top', 'mailto:band@example.com'];
    const player = await mountPlayer(
      '',
      tracks(1) + others.map((href) => `<a href="${href}">${href}</a>`).join('') + tracks(2),
    );
    const shown = [...player.shadowRoot.querySelectorAll('[part=link]')];
    expect([player.record.tracks.length, shown.map((link) => link.textContent.trim())]).to.eql([2, others]);
    const clicked = [];
    player.addEventListener(
      'click',
      (event) => (event.preventDefault(), clicked.push(event.target.getAttribute('href'))),
    );
    await settle();
    await clickAt(centreOf(shown[0]));
    expect(clicked).to.eql(['lyrics.html']);
  });
});
