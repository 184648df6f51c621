// The transitions that start, stop and move about a record.
import { clamp } from '../../math/numbers.js';
import type { OutputStatus } from '../outputs/output.js';
import type { Place } from '../records/side.js';
import { adjoins, isLive, lengthOf } from '../records/track.js';
import { andThen, type Step, step } from './messages.js';
import {
  currentTrack,
  FINISHED,
  hasEnded,
  nextTrack,
  type PlaybackState,
  PLAYING,
  stopping,
  trackTime,
} from './state.js';

/** Later in a track than this, Previous goes to its start. */
const RESTART_SECONDS = 3;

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

/** Loads a track afresh and goes to a place in it. A deck that was playing plays on. */
export function load(state: PlaybackState, { track: index, time }: Place): Step {
  const track = state.side?.tracks[index];
  if (!track) return step(state);
  const loaded = step({ ...state, track: index, fault: undefined }, { type: 'load', source: track.source });
  const isWhereLoadLeavesIt = track.start + time === 0 && state.phase.name !== 'held';
  const placed = isWhereLoadLeavesIt ? loaded : andThen(loaded, (next) => seekWithinTrack(next, time));
  if (state.phase.name !== 'playing') return placed;
  return andThen(placed, (next) => step(next, { type: 'start', how: 'at-speed' }));
}

export const seek = (state: PlaybackState, place: Place): Step =>
  place.track === state.track ? seekWithinTrack(state, place.time) : load(state, place);

export const reload = (state: PlaybackState, output: OutputStatus): Step =>
  load(state, { track: state.track, time: trackTime(state, output) });

export function previous(state: PlaybackState, output: OutputStatus): Step {
  const goesBack = state.track > 0 && trackTime(state, output) < RESTART_SECONDS;
  return seek(state, { track: goesBack ? state.track - 1 : state.track, time: 0 });
}

/** What has to be put right before the output can start. */
function readyToPlay(state: PlaybackState, output: OutputStatus): Step {
  if (output.broken) return reload(state, output);
  if (hasEnded(state, output)) return seek(state, { track: 0, time: 0 });
  // Or a start that the browser refuses would look like the gap between two tracks.
  if (output.activity === 'finished') return seekWithinTrack(state, 0);
  return step(state);
}

export function play(state: PlaybackState, output: OutputStatus): Step {
  const { offer, phase } = state;
  if (offer) return step({ ...state, offer: { ...offer, play: true } });
  if (phase.name === 'held') return step({ ...state, phase: { ...phase, resumes: true } });
  if (output.empty) return step(state);
  return andThen(readyToPlay(state, output), (ready) =>
    step({ ...ready, phase: PLAYING }, { type: 'start', how: 'spin-up' }),
  );
}

/** A record that is being tried out will go on stopped. */
export const callOffAutoplay = (state: PlaybackState): PlaybackState =>
  state.offer ? { ...state, offer: { ...state.offer, play: false } } : state;

export function pause(given: PlaybackState): Step {
  const state = callOffAutoplay(given);
  const { phase } = state;
  if (phase.name === 'held') return step({ ...state, phase: { ...phase, resumes: false } });
  return step({ ...state, phase: stopping(phase) }, { type: 'stop', how: 'brake' });
}

/** The current track is over: on to the next, or the record has ended. */
export function finishTrack(state: PlaybackState): Step {
  const next = nextTrack(state);
  if (next === undefined) return step({ ...state, phase: FINISHED }, { type: 'stop', how: 'at-once' });
  const tracks = state.side?.tracks;
  if (tracks && adjoins(tracks[state.track], tracks[next])) return step({ ...state, track: next });
  return load(state, { track: next, time: 0 });
}
