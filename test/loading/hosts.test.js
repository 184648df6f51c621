// The hosts and pages that people really have. test/support/media-server.mjs plays each of them.
import { expect } from '@open-wc/testing';
import { settle, sleep, until } from '../support/clock.js';
import { listen, mount, otherOrigin, part } from '../support/dom.js';
import { centreOf } from '../support/geometry.js';
import { clickAt, moveTo } from '../support/input.js';
import { screenshot } from '../support/pixels.js';
import { groove, mountPlayer, requestLog, textOf, toneUrl, tracks } from '../support/player.js';
import { useRealMedia } from '../support/real-media.js';
import { useStandIns } from '../support/stand-ins.mjs';

useRealMedia();

const replace = useStandIns();

const links = (count, query) =>
  Array.from(
    { length: count },
    (_, index) => `<a href="${toneUrl(6)}?${query}&n=${index}">${index}</a>`,
  ).join('');
const numbersIn = (urls) => urls.map((url) => Number(/n=(\d+)/.exec(url)[1]));

describe('an album on a slow host', () => {
  it("does not hold up the page's load event", async () => {
    const [query, requests] = requestLog();
    const key = Math.random();
    const frame = await mount('<iframe></iframe>');
    // The image keeps the page loading while the player starts.
    frame.srcdoc = `<script type="module" src="/src/elements/index.js"></script><img src="/media/green.png?held=${key}">
      <record-player>${links(20, query)}</record-player>`;
    await until(() => frame.contentDocument.querySelector('record-player')?.duration);
    await sleep(500);
    expect(Math.max(...numbersIn(await requests()))).to.be.at.most(1);
    await fetch(`/media/cut?key=${key}`);
    await until(async () => numbersIn(await requests()).includes(3));
  });

  it('is measured one track at a time however often Next is pressed, and not at all once it is removed', async () => {
    const spares = [];
    const loading = () => spares.filter((each) => each.getAttribute('src'));
    const { Audio } = window;
    const player = await mount(
      `<record-player label="A" cover="/media/green.png">${links(2000, 'delay=100')}</record-player>`,
    );
    replace(window, 'Audio', {
      value: function () {
        return spares[spares.push(new Audio()) - 1];
      },
    });
    await until(() => spares.length > 0);
    for (let press = 0; press < 12; press++) {
      part(player, 'next').click();
      await until(() => player.readyState > 0);
      expect(loading().length).to.be.at.most(1);
    }
    const known = player.record.tracks.filter(({ duration }) => duration).length;
    expect(spares.length).to.be.at.most(known + 1);
    player.remove();
    await settle();
    await until(() => loading().length === 0);
    const { length } = spares;
    await sleep(500);
    expect(spares).to.have.length(length);
  });
});

describe('a very long album', () => {
  it('of 2,000 tracks is drawn, with its bands merged, and opens its last', async () => {
    const player = await mount(`<record-player style="width: 450px">${links(2000, 'long')}</record-player>`);
    await until(() => player.duration);
    await screenshot();
    const gaps = part(player, 'record')
      .style.getPropertyValue('--record-bands')
      .match(/currentColor/g);
    expect(gaps.length).to.be.within(20, 45);
    player.track = 1999;
    await until(() => player.duration);
    await settle();
    expect([textOf(player, 'artist'), player.duration]).to.eql(['2000/2000', 6]);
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

describe('a host that turns the first request away', () => {
  for (const [what, url] of Object.entries({
    'with a 503': `${toneUrl(60)}?busy=503`,
    'with a 429': `${toneUrl(60)}?busy=429`,
    'and sends no CORS headers': otherOrigin(`${toneUrl(60)}?busy=503`),
  })) {
    it(`${what} is asked again, and the page hears nothing of it`, async () => {
      const player = await mount('<record-player engine="media"></record-player>');
      const events = listen(player, 'error', 'pause', 'loadstart');
      player.src = `${url}&${Math.random()}`;
      await player.play();
      expect([player.duration, events.map(({ type }) => type)]).to.eql([60, ['loadstart']]);
    });
  }

  it('is asked again for the length of a later track', async () => {
    const player = await mountPlayer(
      '',
      `${tracks(1)}<a href="${toneUrl(7)}?busy=503&${Math.random()}">B</a>`,
    );
    expect([player.record.tracks[1].duration, player.error]).to.eql([7, null]);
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
    await until(() => player.record.artist);
    expect([player.record.artist, player.canScratch]).to.eql(['Sine & Søn', false]);
    await moveTo(groove(player, 100));
    await until(() => player.canScratch);
    expect(player.error).to.equal(null);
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
