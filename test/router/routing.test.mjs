// Which transport plays, and what happens when one cannot go on.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { sideOf, sideOfTracks, sourceOf } from '../player/rig.mjs';
import { FakeMedia } from './fake-transports.mjs';
import { Rig } from './rig.mjs';

const SOURCE_EVENTS = ['abort', 'emptied', 'loadstart', 'loadedmetadata', 'loadeddata'];
const outcomeOf = (promise) =>
  promise.then(
    () => 'played',
    ({ name }) => name,
  );

describe('one file', () => {
  it('plays on the media element, and gives the worklet nothing', async () => {
    const rig = await new Rig().play(sideOf(60));
    expect([rig.running, rig.worklet.source, rig.worklet.hostsAsked.size]).to.eql([['media'], undefined, 0]);
  });

  it('plays on the worklet where ramps are not clean, and the media element is emptied', async () => {
    const rig = await new Rig({ device: { rampsCleanly: false } }).play(sideOf(60));
    expect([rig.running, rig.worklet.wanted.motion, rig.media.source]).to.eql([
      ['worklet'],
      'spin-up',
      undefined,
    ]);
  });

  it('is left in a media element that is still opening it, until that has', async () => {
    const rig = new Rig({ engine: 'worklet' });
    rig.playback.put(sideOf(60), { play: true });
    rig.worklet.getData();
    const wasKept = !!rig.media.source;
    rig.media.getData();
    expect([wasKept, !!rig.media.source]).to.eql([true, false]);
  });

  it('has its samples made ready when someone reaches for it, and the media element plays on', async () => {
    const rig = await new Rig().play(sideOf(60));
    rig.router.prepare('play');
    expect(rig.worklet.source).to.equal(undefined);
    rig.router.prepare('hand');
    expect([rig.running, rig.worklet.time, await rig.heard()]).to.eql([['media'], 1, []]);
  });
});

describe('after a scratch', () => {
  it('the worklet plays until the next record', async () => {
    const rig = await new Rig().play(sideOf(60));
    await rig.scratch();
    expect([rig.running, rig.worklet.handMoves, rig.playback.time]).to.eql([['worklet'], [2], 3]);
    await rig.play(sideOf(30));
    expect(rig.running).to.eql(['media']);
  });

  it('that was too quick for the samples, the media element plays on', async () => {
    const rig = await new Rig().play(sideOf(60));
    rig.playback.send({ type: 'hold' });
    rig.router.scratching.begin();
    rig.playback.send({ type: 'release' });
    expect(rig.running).to.eql(['media']);
  });

  it('under engine="media" the worklet plays only the coast', async () => {
    const rig = await new Rig({ engine: 'media' }).play(sideOf(60));
    await rig.scratch({ thrown: 5 });
    expect(rig.running).to.eql(['worklet']);
    await rig.run(4);
    expect([rig.running, rig.media.time]).to.eql([['media'], 7]);
  });

  it('a coast to the end leaves the media element to finish', async () => {
    const rig = await new Rig({ engine: 'media' }).play(sideOf(6));
    await rig.scratch({ thrown: 5 });
    await rig.run(4);
    expect([rig.running, rig.media.time, await rig.heard('pause', 'ended')]).to.eql([['media'], 6, []]);
  });

  for (const [what, breakOff] of Object.entries({
    'a pause': async ({ playback }) => {
      playback.send({ type: 'pause' });
      await playback.play();
    },
    'a seek': ({ playback }) => playback.seekInTrack(20),
    'the page is hidden': ({ device }) => (device.isHidden = true),
  })) {
    it(`on a phone the worklet plays until ${what}`, async () => {
      const rig = await new Rig({ device: { isPhone: true } }).play(sideOf(60, 30));
      await rig.scratch();
      expect([rig.running, !!rig.media.source]).to.eql([['worklet'], true]);
      void breakOff(rig);
      await rig.getData();
      expect(rig.running).to.eql(['media']);
    });
  }
});

describe('where each element needs a gesture', () => {
  const device = { isPhone: true, needsUnlocking: true };

  it('Play unlocks the worklet, and a spare for an album', async () => {
    const rig = await new Rig({ device }).play(sideOf(60, 30));
    expect([rig.worklet.unlocks, rig.medias[1].unlocks]).to.eql([1, 1]);
  });

  it('the media element plays on if the worklet is refused after a scratch', async () => {
    const rig = await new Rig({ device }).play(sideOf(60));
    rig.worklet.refuses = true;
    await rig.scratch({ thrown: 5 });
    expect([rig.running, rig.media.time, await rig.heard('pause')]).to.eql([['media'], 3, []]);
  });

  it('it stays paused if both are refused', async () => {
    const rig = new Rig({ engine: 'worklet' });
    rig.worklet.refuses = rig.media.refuses = true;
    rig.playback.put(sideOf(60), { play: false });
    expect([await outcomeOf(rig.playback.play()), await rig.heard('play'), rig.worklet.source]).to.eql([
      'NotAllowedError',
      [],
      undefined,
    ]);
  });
});

describe('the media element takes over at the same place, as the same source', () => {
  for (const [what, act] of Object.entries({
    'the worklet fails': ({ worklet }) => worklet.fail(),
    'the pitch is to be kept': ({ router }) => router.want({ preservesPitch: true }),
    'the page asks for it': ({ router }) => router.want({ engine: 'media' }),
  })) {
    it(`when ${what}`, async () => {
      const rig = await new Rig({ engine: 'worklet' }).play(sideOf(60));
      await rig.run(29);
      act(rig);
      const { duration, readyState, seeking } = rig.router.status;
      expect([duration, readyState, seeking]).to.eql([60, 1, false]);
      await rig.getData();
      await rig.run(1);
      const { played } = rig.router.ranges;
      expect([rig.running, rig.media.wanted.motion, rig.playback.time]).to.eql([['media'], 'at-speed', 31]);
      expect([played.length, played.start(0), played.end(0)]).to.eql([1, 0, 31]);
      expect(
        await rig.heard(...SOURCE_EVENTS, 'durationchange', 'seeking', 'seeked', 'pause', 'error'),
      ).to.eql([]);
    });
  }

  it('and keeps the promise of play(), and its spin-up, if the worklet never started', async () => {
    const rig = new Rig({ engine: 'worklet' });
    rig.playback.put(sideOf(60), { play: false });
    const started = rig.playback.play();
    rig.worklet.fail();
    await rig.getData();
    expect([await outcomeOf(started), rig.media.wanted.motion]).to.eql(['played', 'spin-up']);
  });

  it('and if it cannot open what was playing, the connection is lost', async () => {
    const rig = await new Rig({ engine: 'worklet' }).play(sideOf(60));
    rig.worklet.fail();
    rig.media.fail(4);
    await rig.heard();
    expect([rig.playback.state.fault.code, rig.playback.time, rig.playback.paused]).to.eql([2, 1, true]);
  });

  it('but is not sent there while it fades under a hand', async () => {
    const rig = await new Rig().play(sideOf(60));
    rig.playback.send({ type: 'hold' });
    rig.router.scratching.begin();
    rig.media.set({ isBraking: true, time: 1.05 });
    rig.worklet.fail();
    expect([rig.router.kind, rig.media.seeking]).to.eql(['media', false]);
  });

  it('but not while the worklet brakes', async () => {
    const rig = await new Rig({ engine: 'worklet' }).play(sideOf(60));
    rig.playback.send({ type: 'pause' });
    rig.router.want({ engine: 'media' });
    expect(rig.router.kind).to.equal('worklet');
    await rig.run(0.5);
    expect([rig.router.kind, rig.media.time]).to.eql(['media', 1.5]);
  });
});

for (const engine of ['media', 'worklet']) {
  describe(`on ${engine}`, () => {
    const active = (rig) => rig.transports.find(({ activity }) => activity === 'running');

    it('the next track comes with the events of a new source, and no pause', async () => {
      const rig = await new Rig({ engine }).play(sideOf(5, 60));
      await rig.getData();
      await rig.run(4);
      expect(await rig.heard(...SOURCE_EVENTS, 'trackchange', 'pause')).to.eql([
        ...['abort', 'emptied', 'trackchange'],
        ...['loadstart', 'loadedmetadata', 'loadeddata'],
      ]);
      expect([rig.running, rig.playback.duration]).to.eql([[engine], 60]);
    });

    it('a start that is called off at once has no events of its own', async () => {
      const rig = await new Rig({ engine }).play(sideOf(60));
      for (const type of ['pause', 'play', 'pause']) rig.playback.send({ type });
      expect(await rig.heard('play', 'pause', 'playing')).to.eql(['pause', 'play', 'pause']);
    });

    it("the system's pause is the player's", async () => {
      const rig = await new Rig({ engine }).play(sideOf(60));
      active(rig).pauseFromOutside();
      expect([rig.playback.paused, await rig.heard('pause', 'error')]).to.eql([true, ['pause']]);
      await rig.playback.play();
      expect(rig.running).to.eql([engine]);
    });

    it('the connection is lost after 16 s with no data, and play() goes on from there', async () => {
      const rig = await new Rig({ engine }).play(sideOf(60));
      const transport = active(rig);
      transport.set({ readyState: 2 });
      await rig.run(15);
      transport.set({ arrivals: transport.arrivals + 1 });
      await rig.run(15.9);
      expect(await rig.heard('waiting', 'pause', 'error')).to.eql(['waiting']);
      await rig.run(0.1);
      expect([await rig.heard('pause', 'error'), rig.playback.state.fault.code, rig.running]).to.eql([
        ['pause', 'error'],
        2,
        [],
      ]);
      void rig.playback.play();
      await rig.getData();
      expect([rig.running, rig.playback.time, rig.playback.state.fault]).to.eql([[engine], 1, undefined]);
    });

    it('a track that is part of a file changes on time, though its transport says nothing then', async () => {
      const source = sourceOf(60);
      const side = sideOfTracks([0, 1.3].map((start) => ({ source, start, end: start ? undefined : 1.3 })));
      const rig = await new Rig({ engine }).play(side);
      active(rig).time = 1.3;
      rig.clock.tick(299);
      expect(await rig.heard('trackchange')).to.eql([]);
      rig.clock.tick(2);
      expect(await rig.heard('trackchange')).to.eql(['trackchange']);
    });

    it('there are at most five timeupdates a second', async () => {
      const rig = await new Rig({ engine }).play(sideOf(60));
      for (let step = 0; step < 20; step++) await rig.run(0.05);
      expect(await rig.heard()).to.eql(Array(5).fill('timeupdate'));
    });
  });
}

describe('a spare media element', () => {
  it('loads the next track 20 s ahead, and plays it with the same settings', async () => {
    const rig = await new Rig({ engine: 'media', volume: 0.5, rate: 1.35 }).play(sideOf(25, 60));
    expect(rig.medias).to.have.length(1);
    await rig.run(5);
    await rig.getData();
    await rig.run(19);
    const { activity, loads, wanted } = rig.medias[1];
    expect([activity, loads, wanted.volume, wanted.rate, rig.running]).to.eql([
      'running',
      1,
      0.5,
      1.35,
      ['media'],
    ]);
  });

  it('that has failed is passed over', async () => {
    const rig = await new Rig({ engine: 'media' }).play(sideOf(5, 60));
    rig.medias[1].fail(4);
    await rig.run(4);
    expect([rig.media.activity, rig.playback.state.track, await rig.heard('error')]).to.eql([
      'running',
      1,
      [],
    ]);
  });

  it('is not made where it is of no use', async () => {
    const rig = await new Rig({ engine: 'media', device: { loadsAhead: false } }).play(sideOf(5, 60));
    expect(rig.medias).to.have.length(1);
  });
});

describe("the page's own element", () => {
  const createMedia = (onChange) => Object.assign(new FakeMedia(onChange), { followed: {} });
  const following = () => new Rig({ createMedia, device: { rampsCleanly: false } }).play(sideOf(60));

  it('plays again once a coast is over, and was never emptied', async () => {
    const rig = await following();
    await rig.scratch({ thrown: 5 });
    expect(rig.running).to.eql(['worklet']);
    await rig.run(4);
    expect([rig.running, rig.media.time, rig.media.loads]).to.eql([['media'], 7, 1]);
  });

  it('ends a coast when the page starts it', async () => {
    const rig = await following();
    await rig.scratch({ thrown: 5 });
    rig.media.set({ activity: 'running' });
    expect([rig.running, rig.media.time]).to.eql([['media'], 3]);
  });

  it('ends a coast where the page sends it', async () => {
    const rig = await following();
    await rig.scratch({ thrown: 5 });
    rig.media.set({ time: 40, seeking: true });
    expect([rig.running, rig.playback.time]).to.eql([['media'], 40]);
  });

  it('plays a source that the page starts during a scratch', async () => {
    const rig = await following();
    rig.playback.send({ type: 'hold' });
    rig.router.scratching.begin();
    rig.media.set({ wanted: { ...rig.media.wanted, load: {} }, time: 0, activity: 'running' });
    rig.playback.send({ type: 'adopt', side: sideOf(30) });
    expect([rig.running, rig.playback.held, rig.playback.paused]).to.eql([['media'], false, false]);
  });

  it('says that it plays again after a pause that it had yet to tell of', async () => {
    const rig = await following();
    rig.media.activity = 'stopped';
    await rig.playback.play();
    expect(await rig.heard('pause', 'play', 'playing')).to.eql(['pause', 'play', 'playing']);
  });

  it('ends a coast when the page gives it another source, and keeps that', async () => {
    const rig = await following();
    await rig.scratch({ thrown: 5 });
    const load = {};
    rig.media.set({ wanted: { ...rig.media.wanted, load }, time: 0, readyState: 0 });
    expect([rig.running, rig.media.wanted.load === load, await rig.heard('emptied')]).to.eql([
      [],
      true,
      ['emptied'],
    ]);
  });
});
