import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { attachRemember } from '../../dist/esm/player/features/remember/remember.js';
import { useClock } from '../support/node-clock.mjs';
import { createPlayer, tones } from './bare-player.mjs';

const KEY = 'turntable-elements:den';
/** As each version stored it, for these links. It has to open in every later release. */
const SAMPLE = '{"version":1,"record":"e1c12970","track":1,"time":12.25,"volume":0.4,"muted":true}';
const SAMPLE_LINKS = { tracks: ['a.mp3', 'b.mp3'].map((src) => ({ src, title: '' })) };
const SAMPLE_2 =
  '{"version":2,"volume":0.4,"muted":true,"places":[{"record":"e1c12970","track":1,"time":12.25}]}';
const FRESH = [0, 0, 1, false, true];

const storage = new Map();
const page = new EventTarget();
const stored = () => JSON.parse(storage.get(KEY));
const storedTime = () => stored().places[0]?.time;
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

  it("keeps other records' places, and its own, however often the links are edited", async () => {
    const player = await visit(tones(90));
    player.playback.seekInTrack(20);
    await clock.advance(0);
    const queue = [60];
    player.describe(tones(...queue));
    for (let added = 1; added < 25; added++) {
      player.playback.seekInTrack(added);
      await clock.advance(0);
      queue.push(added);
      player.describe(tones(...queue));
      await clock.advance(0);
    }
    player.playback.seekInTrack(30);
    await clock.advance(0);
    expect(stored().places.map(({ time }) => time)).to.eql([30, 1, 20]);
  });

  for (const sample of [SAMPLE, SAMPLE_2]) {
    it(`opens what version ${JSON.parse(sample).version} stored`, async () => {
      storage.set(KEY, sample);
      expect(stateOf(await visit(SAMPLE_LINKS))).to.eql([1, 12, 0.4, true, true]);
      expect(storage.get(KEY)).to.equal(SAMPLE_2);
    });
  }

  it("keeps version 1's place when another record is played first", async () => {
    storage.set(KEY, SAMPLE);
    const player = await visit(tones(20, 30));
    expect(stateOf(player)).to.eql([0, 0, 0.4, true, true]);
    player.playback.seekInTrack(5);
    await clock.advance(0);
    expect(stateOf(await visit(SAMPLE_LINKS))).to.eql([1, 12, 0.4, true, true]);
  });

  it('keeps the volume with no record at all', async () => {
    (await visit({})).volume = 0.3;
    await clock.advance(0);
    expect([(await visit({})).volume, (await visit(tones(20))).volume]).to.eql([0.3, 0.3]);
  });

  it('keeps the place at which a playing record was replaced', async () => {
    const player = await visit(tones(20));
    await player.play();
    await clock.advance(9000);
    player.describe(tones(30));
    await clock.advance(0);
    await player.play();
    await clock.advance(3000);
    player.describe(tones(20));
    await clock.advance(0);
    expect([player.playback.time, (await visit(tones(30))).playback.time].map(Math.round)).to.eql([9, 3]);
  });

  it('keeps the last 20 records that were begun', async () => {
    const lengths = Array.from({ length: 21 }, (_, index) => 30 + index);
    for (const length of lengths) {
      (await visit(tones(length))).playback.seekInTrack(length - 20);
      await visit(tones(length + 100));
    }
    const times = [];
    for (const length of lengths) times.push((await visit(tones(length))).playback.time);
    expect(times).to.eql([0, ...lengths.slice(1).map((length) => length - 20)]);
  });

  it("does not undo another tab's volume by playing on", async () => {
    const [playing, other] = [await visit(tones(20)), await visit(tones(30))];
    await playing.play();
    other.volume = 0.2;
    await clock.advance(11_000);
    expect(stored().volume).to.equal(0.2);
  });

  it('saves every five seconds, and as the page is left, and starts over after the end', async () => {
    const player = await visit(tones(20));
    await player.play();
    await clock.advance(12_000);
    expect(storedTime()).to.be.within(7, 11.5);
    page.dispatchEvent(new Event('pagehide'));
    expect(storedTime()).to.be.closeTo(12, 1e-6);
    await clock.advance(9000);
    expect([player.playback.ended, storedTime()]).to.eql([true, undefined]);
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
    expect(storedTime()).to.equal(5);
  });

  it('leaves alone what another player has stored since it was removed', async () => {
    await removeWhileSeeking();
    const [place] = stored().places;
    const newer = JSON.stringify({ version: 2, places: [{ ...place, time: 9 }] });
    storage.clear();
    await removeWhileSeeking(() => storage.set(KEY, newer));
    expect(storage.get(KEY)).to.equal(newer);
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

  it('takes what it can of damaged storage', async () => {
    const damaged = [{ track: 9 }, { track: 0.5 }, { track: 'length' }, { time: -1 }, { time: '9' }].map(
      (fields) => JSON.stringify({ ...JSON.parse(SAMPLE), volume: 7, muted: 1, ...fields }),
    );
    for (const places of [7, 'places', [null, 7, {}]]) damaged.push(JSON.stringify({ version: 2, places }));
    for (const text of ['', '{', 'null', '[]', '7', SAMPLE.slice(0, 40), ...damaged]) {
      storage.set(KEY, text);
      expect(stateOf(await visit(SAMPLE_LINKS)), text).to.eql(FRESH);
    }
  });

  it('neither reads nor overwrites a later version', async () => {
    const later = SAMPLE_2.replace('"version":2', '"version":3');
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
