import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { asFiles, wavOf } from '../../support/albums.js';
import { settle, sleep, until } from '../../support/clock.js';
import { change, listen, mount } from '../../support/dom.js';
import { advances, mediaOf, mountPlayer, requestLog, toneUrl, tracks } from '../../support/player.js';

const KEY = 'turntable-elements:den';
const stored = () => JSON.parse(localStorage.getItem(KEY));
const stateOf = (player) => [
  player.track,
  Math.round(player.currentTime),
  player.volume,
  player.muted,
  player.paused,
];
const FRESH = [0, 0, 1, false, true];

/** As version 1 stored it, for these links. It has to open in every later release. */
const SAMPLE = '{"version":1,"record":"e1c12970","track":1,"time":12.25,"volume":0.4,"muted":true}';
const SAMPLE_LINKS =
  '<a href="https://example.invalid/a.mp3">A</a><a href="https://example.invalid/b.mp3">B</a>';

/** Once it has had the time to restore. */
async function visit(children, attributes = '') {
  const player = await mount(`<record-player remember="den" ${attributes}>${children}</record-player>`);
  await import('../../../src/audio/memory.ts');
  await settle();
  return player;
}

async function leaveAt(player, properties) {
  await until(() => player.duration);
  await change(player, properties);
  await until(() => stored()?.time > 0);
  player.remove();
  await settle();
}

describe('remember', () => {
  beforeEach(() => localStorage.clear());

  it('brings back track, position and volume, without playing', async () => {
    await leaveAt(await visit(tracks(20, 30)), { track: 1, currentTime: 12, volume: 0.5, muted: true });
    const player = await visit(tracks(20, 30), 'volume="0.9"');
    await until(() => mediaOf(player).currentTime > 11.9);
    expect(stateOf(player)).to.eql([1, 12, 0.5, true, true]);
  });

  it('opens what version 1 stored', async () => {
    localStorage.setItem(KEY, SAMPLE);
    expect(stateOf(await visit(SAMPLE_LINKS, 'preload="none"'))).to.eql([1, 12, 0.4, true, true]);
  });

  it('saves as the page is left while it plays, and starts over after the end', async () => {
    const player = await visit(tracks(3));
    await player.play();
    await advances(player, 0.8);
    const time = player.currentTime;
    dispatchEvent(new Event('pagehide'));
    expect(stored().time).to.be.closeTo(time, 0.1);
    await until(() => player.ended && stored().time === 0);
  });

  async function removeWhileSeeking(meanwhile = () => {}) {
    const player = await visit(tracks(20));
    await until(() => player.duration);
    const events = listen(player, 'seeked');
    player.currentTime = 5;
    player.remove();
    meanwhile();
    await until(() => events.length);
  }

  it('keeps a seek that came just before it was removed', async () => {
    await removeWhileSeeking();
    expect(stored().time).to.be.closeTo(5, 0.1);
  });

  it('leaves alone what another player has stored since it was removed', async () => {
    await removeWhileSeeking(() => localStorage.setItem(KEY, SAMPLE));
    expect(localStorage.getItem(KEY)).to.equal(SAMPLE);
  });

  it('keeps a place among chapters, and one in files that are dropped again', async () => {
    const episode = '<a href="/media/chapters.mp3">A</a>';
    const first = await visit(episode, 'chapters');
    await until(() => first.record.tracks.length === 3);
    await leaveAt(first, { track: 1, currentTime: 1 });
    const second = await visit(episode, 'chapters');
    await until(() => second.track === 1);
    expect(second.currentTime).to.be.closeTo(1, 0.1);
    second.remove();

    const files = asFiles({ 'a.wav': await wavOf(9) });
    for (const expected of [0, 7]) {
      const player = await visit('');
      await player.loadRecord(files);
      await settle();
      expect(player.currentTime).to.equal(expected);
      player.currentTime = 7;
      await until(() => stored().time === 7);
    }
  });

  it('asks for no audio under preload="none"', async () => {
    const [query, requests] = requestLog();
    const links = `<a href="${toneUrl(20)}?${query}">A</a>`;
    await leaveAt(await visit(links), { currentTime: 12 });
    const { length } = await requests();
    const player = await visit(links, 'preload="none"');
    await sleep(300);
    expect([player.currentTime, (await requests()).length]).to.eql([12, length]);
  });

  it('stores nothing unless it is set', async () => {
    const player = await mountPlayer('', tracks(20, 30));
    await change(player, { track: 1, currentTime: 5, volume: 0.5 });
    await player.play();
    await advances(player);
    player.pause();
    await settle();
    expect(localStorage.length).to.equal(0);
  });

  it('ignores what was saved for another record, and leaves it until this one is used', async () => {
    localStorage.setItem(KEY, SAMPLE);
    const player = await visit(tracks(20, 30));
    await until(() => player.duration);
    expect([stateOf(player), localStorage.getItem(KEY)]).to.eql([FRESH, SAMPLE]);
  });

  it('takes what it can of damaged storage', async () => {
    const sample = JSON.parse(SAMPLE);
    const damaged = [{ track: 9 }, { track: 0.5 }, { track: 'length' }, { time: -1 }, { time: '9' }].map(
      (fields) => JSON.stringify({ ...sample, volume: 7, muted: 1, ...fields }),
    );
    for (const text of ['', '{', 'null', '[]', '7', SAMPLE.slice(0, 40), ...damaged]) {
      localStorage.setItem(KEY, text);
      const player = await visit(SAMPLE_LINKS, 'preload="none"');
      expect(stateOf(player), text).to.eql(FRESH);
      player.remove();
    }
  });

  it('neither reads nor overwrites a later version', async () => {
    const later = SAMPLE.replace('"version":1', '"version":2');
    localStorage.setItem(KEY, later);
    const player = await visit(SAMPLE_LINKS, 'preload="none"');
    expect(stateOf(player)).to.eql(FRESH);
    await change(player, { volume: 0.2 });
    await settle();
    expect(localStorage.getItem(KEY)).to.equal(later);
  });

  for (const [state, holder, name] of [
    ['blocked', window, 'localStorage'],
    ['full', Storage.prototype, 'setItem'],
  ]) {
    it(`plays on when storage is ${state}`, async () => {
      const real = Object.getOwnPropertyDescriptor(holder, name);
      Object.defineProperty(holder, name, {
        configurable: true,
        get() {
          throw new DOMException(state);
        },
      });
      try {
        const player = await visit(tracks(20));
        await change(player, { volume: 0.5, currentTime: 5 });
        await player.play();
        await advances(player);
        expect(player.error).to.equal(null);
      } finally {
        Object.defineProperty(holder, name, real);
      }
    });
  }
});
