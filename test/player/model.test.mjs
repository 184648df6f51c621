// Random runs of requests and mishaps, against a model that says only whether the player should be playing.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate as flushPromises } from 'node:timers/promises';
import fc from 'fast-check';
import { createRig, sideOf, sideOfTracks, sourceOf } from './rig.mjs';

const SEED = Number(process.env.SEED ?? 20261218);
const RUNS = Number(process.env.RUNS ?? 2000);

function watch(real, promise) {
  real.unsettled.add(promise);
  const settled = () => real.unsettled.delete(promise);
  promise.then(settled, settled);
}

/** A player that has been told to play a record that is on its way is not paused, though it is silent. */
const isPaused = ({ playing, offer }) => !playing && !offer?.isAwaited;

function checkInvariants(model, { playback, engine, events }) {
  assert.equal(playback.paused, isPaused(model), 'paused is as the model says');
  assert.equal(playback.held, model.held, 'held is as the model says');
  assert.equal(engine.activity === 'running', model.playing && !model.held, 'paused is truthful');
  assert.equal(engine.faded, model.held, 'the sound is faded only under a hand');
  assert.equal(engine.source, playback.track?.source, "the engine has the current track's source");
  assert.equal(playback.state.pickedSpeed, model.speed, 'a picked speed lasts as long as the record');
  assert.ok(playback.time >= 0, 'the time is a number');
  assert.match(
    events.filter((type) => type === 'play' || type === 'pause').join(' '),
    /^(play( pause play)*( pause)?)?$/,
    'play and pause alternate',
  );
  assert.doesNotMatch(
    events.filter((type) => ['play', 'ended', 'recordchange', 'error'].includes(type)).join(' '),
    /ended ended/,
    'a record ends once',
  );
}

/** A kind of command. `act` changes the model as a user would expect, and does the same to the real thing. */
const command = (name, act, ...values) =>
  fc.tuple(...values).map((args) => ({
    check: () => true,
    toString: () => `${name}(${JSON.stringify(args).slice(1, -1)})`,
    async run(model, real) {
      await act(model, real, ...args);
      await flushPromises();
      checkInvariants(model, real);
    },
  }));

const canStart = (model) => model.loaded && !model.blocked;

function putOn(model, { loaded, play }) {
  Object.assign(model, { loaded, held: false, offer: undefined, speed: undefined });
  model.playing = play && canStart(model);
}

/** Each change of track starts the engine afresh, which the browser may refuse. */
function afterMove(model, { engine }, loadsBefore) {
  if (engine.loads > loadsBefore && model.blocked && !model.held) model.playing = false;
}

function moving(move) {
  return (model, real, ...args) => {
    const { loads } = real.engine;
    move(real.playback, ...args);
    afterMove(model, real, loads);
  };
}

function letGo(model, { playback }, request) {
  if (model.held) model.playing = (request.play ?? model.playing) && !model.blocked;
  const wasHeld = model.held;
  model.held = false;
  playback.send(request);
  if (wasHeld && playback.state.phase.name === 'finished') model.playing = false;
}

const lengths = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 3 });
const seconds = fc.integer({ min: -2, max: 30 });

const COMMANDS = [
  command('play', (model, real) => {
    if (model.offer) Object.assign(model.offer, { play: true, isAwaited: !model.playing });
    else model.playing ||= model.held || canStart(model);
    watch(real, real.playback.play());
  }),
  command('pause', (model, { playback }) => {
    model.playing = false;
    if (model.offer) Object.assign(model.offer, { play: false, isAwaited: false });
    playback.send({ type: 'pause' });
  }),
  command(
    'seek',
    moving((playback, time) => playback.seekInTrack(time)),
    seconds,
  ),
  command(
    'seekBy',
    moving((playback, time) => playback.seekBy(time)),
    seconds,
  ),
  command(
    'select',
    moving((playback, track) => playback.send({ type: 'select', track })),
    fc.integer({ min: -1, max: 3 }),
  ),
  command(
    'previous',
    moving((playback) => playback.send({ type: 'previous' })),
  ),
  command('loop', (_, { playback }, loop) => playback.send({ type: 'set-loop', loop }), fc.boolean()),
  command('pickSpeed', (model, { playback }) => {
    model.speed = 78;
    playback.send({ type: 'pick-speed', rpm: 78 });
  }),
  command('hold', (model, { playback }) => {
    model.held = model.loaded;
    playback.send({ type: 'hold' });
  }),
  command(
    'moveHand',
    (_, { playback }, position) => {
      if (playback.side) playback.send({ type: 'move-hand', place: playback.side.placeAt(position) });
    },
    seconds,
  ),
  command(
    'release',
    (model, real, play) => letGo(model, real, { type: 'release', play }),
    fc.constantFrom(undefined, true, false),
  ),
  command('escape', (model, real) => letGo(model, real, { type: 'undo-hold' })),
  command(
    'load',
    (model, { playback }, tracks, play) => {
      putOn(model, { loaded: true, play });
      playback.put(sideOf(...tracks), { play });
    },
    lengths,
    fc.boolean(),
  ),
  command('eject', (model, { playback }) => {
    putOn(model, { loaded: false, play: false });
    playback.put(undefined, { play: false });
  }),
  command(
    'edit',
    (_, { playback }, added) => {
      if (!playback.side) return;
      const kept = playback.side.tracks.slice(0, playback.state.track + 1);
      const more = added.slice(1).map((length) => ({ source: sourceOf(length), start: 0 }));
      playback.send({ type: 'edit', side: sideOfTracks([...kept, ...more]) });
    },
    lengths,
  ),
  command(
    'offer',
    (model, real, play) => {
      model.offer = { play, isAwaited: play && model.offer?.isAwaited };
      const { offer } = model;
      watch(
        real,
        real.playback.offer(new Promise((resolve, reject) => real.trials.push({ offer, resolve, reject })), {
          play,
        }),
      );
    },
    fc.boolean(),
  ),
  command(
    'endTrial',
    (model, real, outcome) => {
      const candidate = real.trials.shift();
      if (!candidate) return;
      if (candidate.offer === model.offer) {
        if (outcome === 'plays') putOn(model, { loaded: true, play: model.offer.play });
        model.offer = undefined;
      }
      if (outcome === 'throws') candidate.reject(new TypeError('A bug in the candidate'));
      else
        candidate.resolve(
          outcome === 'plays' ? { side: sideOf(5, 5) } : { fault: { cause: 'empty', name: '', code: 4 } },
        );
    },
    fc.constantFrom('plays', 'fails', 'throws'),
  ),
  command(
    'run',
    (model, real, time) => {
      const { playback, engine } = real;
      const { loads } = engine;
      const isLast = !playback.state.loop && playback.state.track === playback.side?.tracks.length - 1;
      engine.run(time);
      if (engine.activity === 'finished' && isLast && !model.held) model.playing = false;
      engine.deliverReports();
      afterMove(model, real, loads);
    },
    fc.integer({ min: 1, max: 9 }),
  ),
  command(
    'fail',
    (model, { engine }, code) => {
      if (model.loaded) Object.assign(model, { playing: false, held: false });
      engine.fail(code);
      engine.deliverReports();
    },
    fc.constantFrom(2, 3, 4),
  ),
  command(
    'interfere',
    (model, { playback, engine }, action) => {
      if (model.held) return;
      engine.interfere(action);
      model.playing = engine.activity === 'running';
      assert.equal(playback.paused, isPaused(model), 'paused is truthful before any report');
      engine.deliverReports();
    },
    fc.constantFrom('stop', 'start'),
  ),
  command(
    'blockAutoplay',
    (model, { engine }, blocked) => {
      model.blocked = blocked;
      engine.refusesToStart = blocked;
    },
    fc.boolean(),
  ),
  command('remove', (model, { playback }) => {
    Object.assign(model, { playing: false, held: false });
    if (model.offer) Object.assign(model.offer, { play: false, isAwaited: false });
    playback.send({ type: 'remove' });
  }),
];

/** Whatever came before, once the hand is off and every candidate is over. */
async function expectPlayToWork(real) {
  const { playback, engine } = real;
  engine.refusesToStart = false;
  playback.send({ type: 'release' });
  for (const { resolve } of real.trials) resolve({});
  await flushPromises();
  if (!playback.side) playback.put(sideOf(5), { play: false });
  const started = playback.play();
  assert.deepEqual([playback.paused, engine.activity, engine.faded], [false, 'running', false]);
  engine.run(0);
  await started;
  await flushPromises();
  assert.equal(real.unsettled.size, 0, 'every promise has settled');
}

it(`playback keeps its invariants over ${RUNS} random runs (seed ${SEED})`, () =>
  fc.assert(
    fc.asyncProperty(fc.commands(COMMANDS, { maxCommands: 60, size: 'max' }), async (commands) => {
      const model = { loaded: false, playing: false, held: false, blocked: false };
      const real = { ...createRig(), trials: [], unsettled: new Set() };
      await fc.asyncModelRun(() => ({ model, real }), commands);
      await expectPlayToWork(real);
    }),
    { seed: SEED, numRuns: RUNS },
  ));
