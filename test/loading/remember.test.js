// With real storage and real files. test/player/remember.test.mjs has the rules.
import { expect } from '@open-wc/testing';
import { wavOf } from '../support/albums.js';
import { settle, sleep, until } from '../support/clock.js';
import { change, mount } from '../support/dom.js';
import { asFiles } from '../support/made-files.mjs';
import { requestLog, toneUrl, tracks } from '../support/player.js';
import { leaveUnpainted, mediaOf, useRealMedia } from '../support/real-media.js';

useRealMedia();
leaveUnpainted();

const KEY = 'turntable-elements:den';
const stored = () => JSON.parse(localStorage.getItem(KEY))?.places[0];
const stateOf = (player) => [
  player.track,
  Math.round(player.currentTime),
  player.volume,
  player.muted,
  player.paused,
];

/** As version 1 stored it, for these links. It has to open in every later release. */
const SAMPLE = '{"version":1,"record":"e1c12970","track":1,"time":12.25,"volume":0.4,"muted":true}';
const SAMPLE_LINKS =
  '<a href="https://example.invalid/a.mp3">A</a><a href="https://example.invalid/b.mp3">B</a>';

const visit = (children, attributes = '') =>
  mount(`<record-player remember="den" ${attributes}>${children}</record-player>`);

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

  it("uses the page's path when it has no value", async () => {
    const player = await mount('<record-player remember></record-player>');
    await change(player, { volume: 0.3 });
    await until(() => localStorage.length > 0);
    const other = await mount('<record-player remember></record-player>');
    await until(() => other.volume === 0.3);
    expect(Object.keys(localStorage)).to.eql([`turntable-elements:${location.pathname}`]);
    other.removeAttribute('remember');
    expect(other.remember).to.equal('');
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
      await until(() => stored()?.time === 7);
    }
  });

  it('asks for no audio under preload="none"', async () => {
    const [query, requests] = requestLog();
    const links = `<a href="${toneUrl(20)}?${query}">A</a>`;
    const first = await visit(links, 'preload="none"');
    await change(first, { currentTime: 12, volume: 0.5 });
    await until(() => stored()?.time > 0);
    first.remove();
    const player = await visit(links, 'preload="none"');
    await sleep(300);
    expect([player.currentTime, await requests()]).to.eql([12, []]);
  });
});
