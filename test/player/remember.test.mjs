import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { attachRemember } from '../../dist/esm/player/features/remember.js';
import { useClock } from '../support/node-clock.mjs';
import { createPlayer, tones } from './bare-player.mjs';

const KEY = 'turntable-elements:den';
/** As version 1 stored it, for these links. It has to open in every later release. */
const SAMPLE = '{"version":1,"record":"e1c12970","track":1,"time":12.25,"volume":0.4,"muted":true}';
const SAMPLE_LINKS = { tracks: ['a.mp3', 'b.mp3'].map((src) => ({ src, title: '' })) };
const FRESH = [0, 0, 1, false, true];

const storage = new Map();
const page = new EventTarget();
const stored = () => JSON.parse(storage.get(KEY));
const stateOf = ({ playback, volume, muted }) => [
  playback.state.track,
  Math.round(playback.time),
  volume,
  muted,
  playback.paused,
];

describe('remember', () => {
  const clock = useClock();
  beforeEach((test) => {
    storage.clear();
    Object.defineProperty(globalThis, 'localStorage', {
      configurable: true,
      value: { getItem: (key) => storage.get(key) ?? null, setItem: (key, text) => storage.set(key, text) },
    });
    globalThis.addEventListener = page.addEventListener.bind(page);
    globalThis.removeEventListener = page.removeEventListener.bind(page);
    // The sample's files never arrive.
    test.mock.method(globalThis, 'fetch', () => new Promise(() => {}));
  });

  async function visit(audio, settings = { remember: 'den' }) {
    const player = createPlayer(settings, attachRemember);
    player.describe(audio);
    await clock.advance(0);
    return player;
  }

  it('brings back track, position and volume, without playing', async () => {
    const first = await visit(tones(20, 30));
    first.playback.send({ type: 'seek', place: { track: 1, time: 12 } });
    Object.assign(first, { volume: 0.5, muted: true });
    await clock.advance(0);
    first.leavePage();
    expect(stateOf(await visit(tones(20, 30)))).to.eql([1, 12, 0.5, true, true]);
  });

  it('opens what version 1 stored', async () => {
    storage.set(KEY, SAMPLE);
    expect(stateOf(await visit(SAMPLE_LINKS))).to.eql([1, 12, 0.4, true, true]);
  });

  it('saves every five seconds, and as the page is left, and starts over after the end', async () => {
    const player = await visit(tones(20));
    await player.play();
    await clock.advance(12_000);
    expect(stored().time).to.be.within(7, 11.5);
    page.dispatchEvent(new Event('pagehide'));
    expect(stored().time).to.be.closeTo(12, 1e-6);
    await clock.advance(9000);
    expect([player.playback.ended, stored().time]).to.eql([true, 0]);
  });

  async function removeWhileSeeking(meanwhile = () => {}) {
    const player = await visit(tones(20));
    player.playback.seekInTrack(5);
    player.leavePage();
    meanwhile();
    await clock.advance(0);
  }

  it('keeps a seek that came just before it was removed', async () => {
    await removeWhileSeeking();
    expect(stored().time).to.equal(5);
  });

  it('leaves alone what another player has stored since it was removed', async () => {
    await removeWhileSeeking(() => storage.set(KEY, SAMPLE));
    expect(storage.get(KEY)).to.equal(SAMPLE);
  });

  it('stores nothing unless it is set', async () => {
    const player = await visit(tones(20, 30), {});
    player.volume = 0.5;
    await player.play();
    await clock.advance(30_000);
    player.pause();
    await clock.advance(0);
    expect(storage.size).to.equal(0);
  });

  it('ignores what was saved for another record, and leaves it until this one is used', async () => {
    storage.set(KEY, SAMPLE);
    expect([stateOf(await visit(tones(20, 30))), storage.get(KEY)]).to.eql([FRESH, SAMPLE]);
  });

  it('takes what it can of damaged storage', async () => {
    const damaged = [{ track: 9 }, { track: 0.5 }, { track: 'length' }, { time: -1 }, { time: '9' }].map(
      (fields) => JSON.stringify({ ...JSON.parse(SAMPLE), volume: 7, muted: 1, ...fields }),
    );
    for (const text of ['', '{', 'null', '[]', '7', SAMPLE.slice(0, 40), ...damaged]) {
      storage.set(KEY, text);
      expect(stateOf(await visit(SAMPLE_LINKS)), text).to.eql(FRESH);
    }
  });

  it('neither reads nor overwrites a later version', async () => {
    const later = SAMPLE.replace('"version":1', '"version":2');
    storage.set(KEY, later);
    const player = await visit(SAMPLE_LINKS);
    expect(stateOf(player)).to.eql(FRESH);
    player.volume = 0.2;
    await clock.advance(0);
    expect(storage.get(KEY)).to.equal(later);
  });

  for (const [state, holderOf, name] of [
    ['blocked', () => globalThis, 'localStorage'],
    ['full', () => localStorage, 'setItem'],
  ]) {
    it(`plays on when storage is ${state}`, async () => {
      Object.defineProperty(holderOf(), name, {
        get() {
          throw new DOMException(state);
        },
      });
      const player = await visit(tones(20));
      player.volume = 0.5;
      await player.play();
      await clock.advance(6000);
      expect(stateOf(player)).to.eql([0, 6, 0.5, false, false]);
    });
  }
});
