import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { INITIAL_STATE } from '../../dist/esm/player/core/playback/state.js';
import { transition } from '../../dist/esm/player/core/playback/transition.js';
import { createRig, sideOf, sideOfTracks, sourceOf } from './rig.mjs';

it('a transition changes neither the state nor the engine that it is given', () => {
  const state = Object.freeze({ ...INITIAL_STATE, side: sideOf(5, 5) });
  const engine = Object.freeze({ activity: 'stopped', time: 2, duration: 5, empty: false });
  const { state: next, effects } = transition(state, { type: 'play' }, engine);
  assert.deepEqual([next.phase.name, effects], ['playing', [{ type: 'motion', motion: 'spin-up' }]]);
});

it('Escape takes the needle back to the track and the time at which it was picked up', () => {
  const { playback, engine, run } = createRig();
  playback.put(sideOf(20, 3), { play: true });
  run(12);
  playback.send({ type: 'hold' });
  playback.send({ type: 'move-hand', place: { track: 1, time: 1 } });
  run(0);
  playback.send({ type: 'undo-hold' });
  assert.deepEqual([playback.state.track, engine.time, engine.activity], [0, 12, 'running']);
});

it('stays paused when the browser refuses to start a finished record that now loops', () => {
  const { playback, engine, run } = createRig();
  playback.put(sideOf(1), { play: true });
  run(1);
  playback.send({ type: 'set-loop', loop: true });
  engine.refusesToStart = true;
  void playback.play();
  assert.equal(playback.paused, true);
});

describe('tracks that are ranges of one source', () => {
  function withRanges(...ranges) {
    const rig = createRig();
    const source = sourceOf(100);
    rig.playback.put(sideOfTracks(ranges.map(([start, end]) => ({ source, start, end }))), { play: true });
    return rig;
  }

  it('count their times and lengths from their own starts', () => {
    const { playback, engine, run } = withRanges([10, 30], [30]);
    run(5);
    assert.deepEqual([engine.time, playback.time, playback.duration], [15, 5, 20]);
    playback.seekBy(25);
    run(0);
    assert.deepEqual([engine.time, playback.time, playback.duration, playback.position], [40, 10, 70, 30]);
  });

  it('run on into each other without disturbing the engine', () => {
    const { playback, engine, events, run } = withRanges([0, 30], [30, 50]);
    run(31);
    assert.deepEqual([playback.state.track, playback.time, engine.loads], [1, 1, 1]);
    run(20);
    assert.deepEqual([playback.ended, playback.time, engine.activity], [true, 20, 'stopped']);
    assert.deepEqual(events, ['recordchange', 'play', 'trackchange', 'durationchange', 'pause', 'ended']);
  });

  it('skip what lies between them, and loop within their range', () => {
    const { playback, engine, run } = withRanges([5, 10], [40, 50]);
    playback.send({ type: 'set-loop', loop: true });
    run(6);
    assert.deepEqual([playback.state.track, engine.time], [1, 40]);
    run(11);
    assert.deepEqual([playback.state.track, engine.time, playback.paused], [0, 5, false]);
  });
});

describe('a side that skips what fails', () => {
  function withFailingFirst(code) {
    const rig = createRig();
    rig.playback.put(sideOf(5, 6, 7).revised(undefined, { skipsFailures: true }), { play: true });
    rig.engine.fail(code);
    rig.engine.deliverReports();
    return rig;
  }

  it('plays on with the next track and no pause, and Previous passes over it', () => {
    const { playback, engine, events } = withFailingFirst(3);
    playback.send({ type: 'previous' });
    assert.deepEqual(
      [playback.state.track, engine.activity, events],
      [1, 'running', ['recordchange', 'play', 'trackchange']],
    );
  });

  it('stops where it is when the connection is lost', () => {
    const { playback } = withFailingFirst(2);
    assert.deepEqual([playback.state.track, playback.paused], [0, true]);
  });
});
