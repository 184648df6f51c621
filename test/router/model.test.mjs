// Random runs of requests and mishaps, against a model that says only whether it plays, and where the needle is.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import fc from 'fast-check';
import { sideOf } from '../player/rig.mjs';
import { Rig } from './rig.mjs';

const SEED = Number(process.env.SEED ?? 20261231);
const RUNS = Number(process.env.RUNS ?? 600);

const heard = ({ events }, ...types) => events.filter((type) => types.includes(type)).join(' ');

function checkInvariants(model, rig) {
  const { playback, router, running } = rig;
  const sounding = rig.transports.find(({ activity }) => activity === 'running');
  assert.equal(playback.paused, !model.playing, 'paused is as the model says');
  assert.equal(running.length, model.playing && !model.held ? 1 : 0, 'one transport runs, and only in play');
  assert.equal(router.status.load.source, playback.track?.source, "it has the current track's source");
  if (sounding) {
    assert.equal(sounding.source, playback.track.source, 'what is heard is the current track');
    assert.equal(sounding.wanted.volume, model.volume, 'what is heard has the volume');
    assert.equal(router.kind, running[0], 'it says which is heard');
  }
  if (running[0] === 'worklet') assert.notEqual(sounding.source.samples, 'none', 'the worklet has samples');
  assert.match(heard(rig, 'play', 'pause'), /^(play( pause play)*( pause)?)?$/, 'play and pause alternate');
  for (const load of heard(rig, 'emptied', 'loadstart', 'loadedmetadata', 'loadeddata').split('emptied'))
    assert.match(
      load.trim(),
      /^(loadstart( loadedmetadata( loadeddata)?)?)?$/,
      'a source loads once, in order',
    );
}

/** `act` changes the model as a user would expect, and does the same to the real thing. Only one that `moves` may move the needle. */
const command = (name, { moves = false, isSilent = false }, act, ...values) =>
  fc.tuple(...values).map((args) => ({
    check: () => true,
    toString: () => `${name}(${JSON.stringify(args).slice(1, -1)})`,
    async run(model, rig) {
      const { position } = rig.playback;
      const wasHeard = rig.running[0] === 'media' && rig.router.status.runningRate > 0;
      await act(model, rig, ...args);
      await settle();
      checkInvariants(model, rig);
      if (!moves) assert.equal(rig.playback.position, position, 'the needle stays where it is');
      if (wasHeard && !isSilent)
        assert.notEqual(rig.running[0], 'worklet', 'the worklet takes over only in silence');
    },
  }));

const STAYS = {};
const JUMPS = { moves: true, isSilent: true };
const seconds = fc.integer({ min: 0, max: 30 });

const COMMANDS = [
  command('play', { moves: true }, (model, rig) => {
    model.playing = !!rig.playback.side;
    const started = rig.playback.play();
    const settled = () => rig.unsettled.delete(started);
    rig.unsettled.add(started);
    started.then(settled, settled);
  }),
  command('pause', STAYS, (model, { playback }) => {
    model.playing = false;
    playback.send({ type: 'pause' });
  }),
  command(
    'seek',
    JUMPS,
    (_, { playback }, time) => {
      if (!playback.side) return;
      playback.seekInTrack(time);
      if (time < playback.track.source.duration) assert.equal(playback.time, time, 'a seek is there at once');
    },
    seconds,
  ),
  command('select', JUMPS, (_, { playback }, track) => playback.send({ type: 'select', track }), fc.nat(2)),
  command('loop', STAYS, (_, { playback }, loop) => playback.send({ type: 'set-loop', loop }), fc.boolean()),
  command(
    'load',
    JUMPS,
    (model, { playback }, tracks, play) => {
      const side = tracks.length > 0 ? sideOf(...tracks.map(([length]) => length)) : undefined;
      tracks.forEach(([, samples], index) => (side.tracks[index].source.samples = samples));
      Object.assign(model, { playing: play && !!side, held: false });
      playback.put(side, { play });
    },
    fc.array(fc.tuple(fc.integer({ min: 1, max: 40 }), fc.constantFrom('exact', 'exact', 'rough', 'none')), {
      maxLength: 3,
    }),
    fc.boolean(),
  ),
  command(
    'hold',
    STAYS,
    (model, { playback, router }, scratches) => {
      model.held = !!playback.side;
      playback.send({ type: 'hold' });
      if (scratches) router.scratching.begin();
    },
    fc.boolean(),
  ),
  command(
    'moveHand',
    JUMPS,
    (_, { playback }, by) => playback.moveHandBy(by),
    fc.integer({ min: -9, max: 9 }),
  ),
  command(
    'release',
    { moves: true },
    (model, { playback, router }, rate) => {
      const { time, track } = playback;
      model.held = false;
      router.scratching.letGo(rate);
      playback.send({ type: 'release' });
      if (time < track?.source.duration) assert.equal(playback.time, time, 'it goes on from the hand');
      if (playback.state.phase.name === 'finished') model.playing = false;
    },
    fc.constantFrom(0, 5, -5),
  ),
  command('prepare', STAYS, (_, { router }, what) => router.prepare(what), fc.constantFrom('play', 'hand')),
  command(
    'set',
    STAYS,
    (model, { router }, changes) => {
      model.volume = changes.volume ?? model.volume;
      router.want(changes);
    },
    fc.constantFrom(
      ...['auto', 'media', 'worklet'].map((engine) => ({ engine })),
      ...[true, false].map((preservesPitch) => ({ preservesPitch })),
      ...[0.2, 0.7].map((volume) => ({ volume })),
    ),
  ),
  command('hide', STAYS, (_, { device }, isHidden) => (device.isHidden = isHidden), fc.boolean()),
  command('refuseWorklet', STAYS, (_, { worklet }, refuses) => (worklet.refuses = refuses), fc.boolean()),
  command(
    'getData',
    STAYS,
    (_, { transports }, index) => transports.at(index)?.getData(),
    fc.integer({ min: -1, max: 1 }),
  ),
  command(
    'run',
    JUMPS,
    async (model, rig, time) => {
      await rig.getData();
      await rig.run(time);
      if (rig.playback.state.phase.name === 'finished') model.playing = false;
    },
    fc.integer({ min: 1, max: 12 }),
  ),
  command('failWorklet', STAYS, (_, { worklet }) => worklet.fail()),
  command(
    'failMedia',
    // Under a hand the needle goes back to where the sound was.
    { moves: true },
    (model, { medias, router }, index) => {
      const wasBroken = router.status.broken;
      medias.at(index)?.fail(3);
      if (router.status.broken && !wasBroken) Object.assign(model, { playing: false, held: false });
    },
    fc.nat(1),
  ),
  command('pauseFromOutside', STAYS, (model, { transports }) => {
    if (!model.held) model.playing = false;
    for (const transport of transports) transport.pauseFromOutside();
  }),
];

/** Whatever came before, once the hand is off. */
async function expectPlayToWork(rig) {
  const { playback, router } = rig;
  playback.send({ type: 'release' });
  if (!playback.side) playback.put(sideOf(5), { play: false });
  await settle();
  const started = playback.play();
  await rig.getData();
  await started;
  assert.deepEqual([rig.running.length, router.status.seeking, rig.unsettled.size], [1, false, 0]);
  router.dispose();
  assert.deepEqual([rig.running, rig.clock.countTimers()], [[], 0], 'nothing is left');
}

const devices = fc.record({
  isPhone: fc.boolean(),
  rampsCleanly: fc.boolean(),
  loadsAhead: fc.boolean(),
  needsUnlocking: fc.boolean(),
});

it(`the router keeps its invariants over ${RUNS} random runs (seed ${SEED})`, () =>
  fc.assert(
    fc.asyncProperty(
      devices,
      fc.commands(COMMANDS, { maxCommands: 80, size: 'max' }),
      async (device, commands) => {
        const real = Object.assign(new Rig({ device }), { unsettled: new Set() });
        await fc.asyncModelRun(() => ({ model: { playing: false, held: false, volume: 1 }, real }), commands);
        await expectPlayToWork(real);
      },
    ),
    { seed: SEED, numRuns: RUNS },
  ));
