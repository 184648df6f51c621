// What a change of the page, or a record that is refused, leaves of the one that is on.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { useClock } from '../support/node-clock.mjs';
import { createPlayer, messageIn, offer, tone, tones } from './bare-player.mjs';

const clock = useClock();

async function playing(audio, track = 0, settings = {}) {
  const player = createPlayer(settings);
  player.describe(audio);
  player.playback.send({ type: 'select', track });
  await player.play();
  await clock.advance(2000);
  return player;
}

const placeOf = ({ playback }) => [playback.state.track, Math.round(playback.time), playback.paused];

describe('the playing track goes on', () => {
  for (const [change, before, from, after, to] of [
    ['an earlier link is removed', [10, 20, 30], 1, [20, 30], 0],
    ['one is put in front', [10, 20], 0, [5, 10, 20], 1],
    ['they are shuffled', [10, 20, 30], 2, [30, 10, 20], 0],
    ['it is there twice', [10, 20, 10, 30], 2, [10, 10, 30], 1],
  ]) {
    it(`when ${change}`, async () => {
      const player = await playing(tones(...before), from);
      const { loads } = player.engine;
      player.describe(tones(...after));
      expect([...placeOf(player), player.engine.loads]).to.eql([to, 2, false, loads]);
    });
  }
});

it('a paused track keeps its place behind a new link, and a record that has not begun starts with that', async () => {
  const [paused, fresh] = [await playing(tones(10)), createPlayer()];
  paused.pause();
  fresh.describe(tones(10));
  for (const player of [paused, fresh]) player.describe(tones(5, 10));
  expect([paused, fresh].map(placeOf)).to.eql([
    [1, 2, true],
    [0, 0, true],
  ]);
});

describe('a record that cannot play', () => {
  async function refuse(player, test) {
    test.mock.method(globalThis, 'fetch', async () => new Response('', { status: 404 }));
    expect(await offer(player, { audio: { src: 'gone.mp3' } }, true)).to.equal(false);
  }

  it('leaves a paused one where it is, with the message', async (test) => {
    const player = await playing({ src: tone(60) });
    player.pause();
    await refuse(player, test);
    await clock.advance(60_000);
    expect([...placeOf(player), messageIn(player)]).to.eql([0, 2, true, 'gone.mp3 was not found (404).']);
  });

  it('has its message under a playing one for five seconds', async (test) => {
    const player = await playing({ src: tone(60) });
    await refuse(player, test);
    await clock.advance(4900);
    expect(messageIn(player)).to.equal('gone.mp3 was not found (404).');
    await clock.advance(200);
    expect([messageIn(player), player.playback.paused]).to.eql(['', false]);
  });
});

it('Next goes round from the last track only under loop', async () => {
  for (const loop of [false, true]) {
    const player = await playing(tones(10, 20), 1, { loop });
    player.playback.send({ type: 'next' });
    expect(placeOf(player)).to.eql(loop ? [0, 0, false] : [1, 2, false]);
  }
});
