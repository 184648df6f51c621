// The transitions of a hand on the record or the arm.
import type { EngineStatus } from '../../engines/engine.js';
import type { Place } from '../../tracks/side.js';
import { andThen, move, type Step, step } from './messages.js';
import { finishTrack, hasFallenBehind, isAtCut, load, seek } from './moving.js';
import { type HeldPhase, type PlaybackState, PLAYING, stopping, trackDuration, trackTime } from './state.js';

export function hold(state: PlaybackState, engine: EngineStatus): Step {
  const { phase } = state;
  if (!state.side || phase.name === 'held') return step(state);
  const time = trackTime(state, engine);
  const held: HeldPhase = {
    name: 'held',
    time,
    resumes: phase.name === 'playing',
    before: { place: { track: state.track, time }, phase },
  };
  return step({ ...state, phase: held }, move('held'));
}

export const moveHand = (state: PlaybackState, place: Place): Step =>
  state.phase.name === 'held' ? seek(state, place) : step(state);

/** Ends any hold where the hand has left it, with the player stopped. */
export function dropHold(state: PlaybackState): Step {
  const { phase } = state;
  if (phase.name !== 'held') return step(state);
  return step({ ...state, phase: stopping(phase.before.phase) }, move('still'));
}

/** Lets go. The motor takes over if `play` says so, or without it if the player was playing. */
export function release(state: PlaybackState, engine: EngineStatus, play?: boolean): Step {
  const { phase } = state;
  if (phase.name !== 'held') return step(state);
  const resumes = play ?? phase.resumes;
  const place = { track: state.track, time: phase.time };
  const needsLoad = resumes ? engine.broken || hasFallenBehind(state, engine) : isAtCut(state, engine);
  const goThere = needsLoad ? load : seek;
  const placed = andThen(dropHold(state), (free) => goThere(free, place));
  if (!resumes) return placed;

  // A start at the very end would begin again from the top.
  if (phase.time >= trackDuration(state, engine))
    return andThen(placed, (next) => finishTrack({ ...next, phase: PLAYING }));
  // A platter that ran on under the hand is at speed already.
  const how = phase.before.phase.name === 'playing' ? 'at-speed' : 'spin-up';
  return andThen(placed, (next) => step({ ...next, phase: PLAYING }, move(how)));
}

/** Lets go at the place where the hand took hold. */
export function undoHold(state: PlaybackState, engine: EngineStatus): Step {
  if (state.phase.name !== 'held') return step(state);
  const back = seek(state, state.phase.before.place);
  // Back on another track, the engine's word is about the one that is being left.
  const status = back.state.track === state.track ? engine : JUST_LOADED;
  return andThen(back, (next) => release(next, status));
}

const JUST_LOADED: EngineStatus = {
  activity: 'stopped',
  time: 0,
  duration: NaN,
  atEnd: false,
  broken: false,
  empty: false,
  isNative: false,
};
