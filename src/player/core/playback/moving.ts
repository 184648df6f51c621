// The transitions that start, stop and move about a record.
import { clamp } from '../../../math/numbers.js';
import type { EngineStatus } from '../../engines/engine.js';
import type { Place } from '../../tracks/side.js';
import { adjoins, isLive, isRange, lengthOf } from '../../tracks/track.js';
import { andThen, move, type Step, step } from './messages.js';
import {
  currentTrack,
  FINISHED,
  hasEnded,
  isPastRange,
  isStopped,
  nextTrack,
  type PlaybackState,
  PLAYING,
  stopping,
  trackTime,
} from './state.js';

/** Later in a track than this, Previous goes to its start. */
const RESTART_SECONDS = 3;
/** A seek may land this far before the place that was asked for. */
const SEEK_SLACK_SECONDS = 0.5;

function seekWithinTrack(state: PlaybackState, time: number): Step {
  const track = currentTrack(state);
  const { phase } = state;
  if (isLive(track)) return step(state);
  if (phase.name === 'held') {
    const length = track ? lengthOf(track) : 0;
    return step({ ...state, phase: { ...phase, time: clamp(time, 0, length) || 0 } });
  }
  const { start = 0, end = Infinity } = track ?? {};
  return step(state, { type: 'seek', time: clamp(start + time, start, end) });
}

/** Loads a track afresh and goes to a place in it. A player that was playing plays on. */
export function load(state: PlaybackState, { track: index, time }: Place): Step {
  const track = state.side?.tracks[index];
  if (!track) return step(state);
  const loaded = step({ ...state, track: index, fault: undefined }, { type: 'load', source: track.source });
  const isWhereLoadLeavesIt = track.start + time === 0 && state.phase.name !== 'held';
  const placed = isWhereLoadLeavesIt ? loaded : andThen(loaded, (next) => seekWithinTrack(next, time));
  return andThen(placed, playOn);
}

const playOn = (state: PlaybackState): Step =>
  state.phase.name === 'playing' ? step(state, move('at-speed')) : step(state);

/** To a place in any track. Between the parts of one file that takes only a seek. */
export function goTo(state: PlaybackState, place: Place): Step {
  const track = state.side?.tracks[place.track];
  const isInEngine = track && isRange(track) && track.source === currentTrack(state)?.source && !state.fault;
  if (!isInEngine) return load(state, place);
  return andThen(seekWithinTrack({ ...state, track: place.track }, place.time), playOn);
}

export const seek = (state: PlaybackState, place: Place): Step =>
  place.track === state.track ? seekWithinTrack(state, place.time) : goTo(state, place);

export const reload = (state: PlaybackState, engine: EngineStatus): Step =>
  load(state, { track: state.track, time: trackTime(state, engine) });

export function previous(state: PlaybackState, engine: EngineStatus): Step {
  const earlier =
    state.side?.tracks.findLastIndex(({ source }, index) => index < state.track && !source.failure) ?? -1;
  const goesBack = earlier >= 0 && trackTime(state, engine) < RESTART_SECONDS;
  return (isAtCut(state, engine) ? load : seek)(state, { track: goesBack ? earlier : state.track, time: 0 });
}

export function skip(state: PlaybackState): Step {
  const track = nextTrack(state);
  return track === undefined ? step(state) : goTo(state, { track, time: 0 });
}

/** Whether it has stopped where its file was cut short. It can go anywhere else, but only by a new load. */
export const isAtCut = (state: PlaybackState, engine: EngineStatus): boolean =>
  engine.broken && state.fault?.wording === 'incomplete';

/** A media element would go on from where it stopped, behind the broadcast. A stream that a script feeds is the script's. */
export function hasFallenBehind(state: PlaybackState, engine: EngineStatus): boolean {
  const track = currentTrack(state);
  if (!track || !isLive(track) || state.phase.name === 'playing' || !engine.isNative) return false;
  // Before the first sound there is no place to lose.
  return track.source.isBroadcast ?? (engine.time === 0 && track.source.src.startsWith('http'));
}

/** What has to be put right before the engine can start. */
function readyToPlay(state: PlaybackState, engine: EngineStatus): Step {
  if (isAtCut(state, engine)) return load(state, { track: nextTrack(state) ?? 0, time: 0 });
  if (engine.broken || hasFallenBehind(state, engine)) return reload(state, engine);
  if (hasEnded(state, engine)) return seek(state, { track: 0, time: 0 });
  // Or a start that the browser refuses would look like the gap between two tracks.
  if (engine.activity === 'finished') return seekWithinTrack(state, 0);
  return step(state);
}

export function play(state: PlaybackState, engine: EngineStatus): Step {
  const { offer, phase } = state;
  if (offer) return step({ ...state, offer: { ...offer, play: true, isAwaited: isStopped(state) } });
  if (phase.name === 'held') return step({ ...state, phase: { ...phase, resumes: true } });
  if (engine.empty) return step(state);
  return andThen(readyToPlay(state, engine), (ready) => step({ ...ready, phase: PLAYING }, move('spin-up')));
}

export const autoplay = (state: PlaybackState, engine: EngineStatus): Step =>
  state.offer ? step({ ...state, offer: { ...state.offer, play: true } }) : play(state, engine);

/** A record that is being tried out will go on stopped. */
export const callOffAutoplay = (state: PlaybackState): PlaybackState =>
  state.offer ? { ...state, offer: { ...state.offer, play: false, isAwaited: false } } : state;

export function pause(given: PlaybackState): Step {
  const state = callOffAutoplay(given);
  const { phase } = state;
  if (phase.name === 'held') return step({ ...state, phase: { ...phase, resumes: false } });
  return step({ ...state, phase: stopping(phase) }, move('braking'));
}

/** The current track is over: on to the next, or the record has ended. */
export function finishTrack(state: PlaybackState): Step {
  const next = nextTrack(state);
  if (next === undefined) return step({ ...state, phase: FINISHED }, move('still'));
  return goTo(state, { track: next, time: 0 });
}

/** Keeps up with an engine that has moved out of the current track, into another part of its source. */
export function followEngine(state: PlaybackState, engine: EngineStatus): Step {
  const { side, phase } = state;
  const track = currentTrack(state);
  if (!side || !track || phase.name === 'held') return step(state);
  if (engine.time < track.start - SEEK_SLACK_SECONDS) {
    // The page has moved its own element, or the host could not serve a seek.
    const place = side.placeIn(track.source, engine.time);
    return step(place ? { ...state, track: place.track } : state);
  }
  if (!isPastRange(state, engine)) return step(state);
  const next = side.tracks.at(state.track + 1);
  const runsOn = next && adjoins(track, next) && (phase.name === 'playing' || engine.time > next.start);
  if (runsOn) return followEngine({ ...state, track: state.track + 1 }, engine);
  return phase.name === 'playing' ? finishTrack(state) : step(state, move('still'));
}
