import { describe, it } from 'node:test';
import { expect } from 'chai';
import { attachGroup } from '../../dist/esm/player/features/group.js';
import { letPromisesRun } from '../support/fake-time.mjs';
import { useClock } from '../support/node-clock.mjs';
import { TimedEngine } from '../support/timed-engine.mjs';
import { createPlayer, listen, tone, tones } from './bare-player.mjs';

const clock = useClock();

async function playing(audio, ...given) {
  const player = createPlayer(...given);
  player.describe(audio);
  await player.play();
  await clock.advance(1000);
  return player;
}

describe('a setter', () => {
  it('reaches the engine within the call, and its event comes after', async () => {
    const player = createPlayer();
    const events = listen(player, 'recordchange');
    player.describe({ src: tone(60) });
    player.set({ speed: 45, pitch: -8, loop: true, preload: 'none' });
    Object.assign(player, { volume: 0.2, muted: true });
    const { load, rate, loopsSource, volume, muted, preload } = player.engine.wanted;
    expect([load.source.src, rate.toFixed(3), loopsSource, volume, muted, preload, events]).to.eql([
      'https://example.invalid/tone-60.wav',
      '1.242',
      true,
      0.2,
      true,
      'none',
      [],
    ]);
    await clock.advance(0);
    expect(events).to.eql(['recordchange']);
  });

  it('holds for the next engine, which keeps what was never set', () => {
    const player = createPlayer({ loop: true, speed: 45 });
    player.volume = 0.2;
    const next = new TimedEngine();
    next.want({ muted: true });
    player.useEngine(next, { src: tone(60) });
    expect([next.volume, next.muted, next.wanted.loopsSource, next.rate.toFixed(2)]).to.eql([
      0.2,
      true,
      true,
      '1.35',
    ]);
  });
});

describe('the default rate', () => {
  it('is for the next record, and not for one that gets another track', async () => {
    const player = await playing(tones(60, 30));
    player.defaultRate = 1.5;
    player.describe(tones(60, 30, 40));
    await clock.advance(1000);
    expect([player.record.tracks.length, player.engine.rate, player.playback.time.toFixed(2)]).to.eql([
      3,
      1,
      '2.00',
    ]);
    player.describe({ src: tone(5) });
    expect(player.engine.rate).to.equal(1.5);
  });
});

describe('an album', () => {
  it('plays its tracks in turn, and ends once', async () => {
    const player = createPlayer();
    const events = listen(player, 'play', 'pause', 'trackchange', 'ended');
    player.describe(tones(2, 12, 6));
    await player.play();
    await clock.advance(15_000);
    expect([player.playback.state.track, Math.round(player.playback.position)]).to.eql([2, 15]);
    await clock.advance(60_000);
    expect([events, clock.pendingTimers]).to.eql([
      ['play', 'trackchange', 'trackchange', 'pause', 'ended'],
      0,
    ]);
  });

  it('starts again under loop', async () => {
    const player = await playing(tones(6, 1), { loop: true });
    await clock.advance(7000);
    const { state, time, paused } = player.playback;
    expect([state.track, Math.round(time), paused]).to.eql([0, 1, false]);
  });

  it('plays on when a track is added, and when its label changes', async () => {
    const player = await playing(tones(20, 30));
    player.playback.send({ type: 'seek', place: { track: 1, time: 10 } });
    const { loads } = player.engine;
    player.describe(tones(20, 30, 40));
    player.set({ label: 'New name' });
    await clock.advance(1000);
    const { record, engine, playback } = player;
    expect([record.label, record.tracks[2].duration, engine.loads, Math.round(playback.position)]).to.eql([
      'New name',
      40,
      loads,
      31,
    ]);
  });
});

describe('a player that leaves its page', () => {
  it('plays on if it is back within the task, and else stops', async () => {
    const player = await playing({ src: tone(60) });
    player.leavePage();
    await letPromisesRun();
    player.enterPage();
    await clock.advance(100);
    expect(player.engine.activity).to.equal('running');
    player.leavePage();
    await clock.advance(0);
    expect(player.engine.activity).to.equal('stopped');
  });
});

describe('players in a group', () => {
  it('play one at a time, and leave the others alone', async () => {
    const players = [];
    for (const group of ['a', 'a', 'b', ''])
      players.push(await playing({ src: tone(60) }, { group }, attachGroup));
    async function sounding() {
      await clock.advance(0);
      return players.map(({ engine }) => engine.activity === 'running');
    }
    expect(await sounding()).to.eql([false, true, true, true]);
    await players[0].play();
    expect(await sounding()).to.eql([true, false, true, true]);
    players[3].set({ group: 'b' });
    expect(await sounding()).to.eql([true, false, false, true]);
  });
});
