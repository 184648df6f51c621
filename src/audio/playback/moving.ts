// The transitions that start, stop and move about a record.
import { clamp } from '../../math/numbers.js';
import type { OutputStatus } from '../outputs/output.js';
import type { Place } from '../records/side.js';
import { adjoins, isLive, isPart, lengthOf } from '../records/track.js';
import { andThen, type Step, step } from './messages.js';
import {
  currentTrack,
  FINISHED,
  hasEnded,
  isPastRange,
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

/** Loads a track afresh and goes to a place in it. A deck that was playing plays on. */
export function load(state: PlaybackState, { track: index, time }: Place): Step {
  const track = state.side?.tracks[index];
  if (!track) return step(state);
  const loaded = step({ ...state, track: index, fault: undefined }, { type: 'load', source: track.source });
  const isWhereLoadLeavesIt = track.start + time === 0 && state.phase.name !== 'held';
  const placed = isWhereLoadLeavesIt ? loaded : andThen(loaded, (next) => seekWithinTrack(next, time));
  return andThen(placed, playOn);
}

const playOn = (state: PlaybackState): Step =>
  state.phase.name === 'playing' ? step(state, { type: 'start', how: 'at-speed' }) : step(state);

/** To a place in any track. Between the parts of one file that takes only a seek. */
export function goTo(state: PlaybackState, place: Place): Step {
  const track = state.side?.tracks[place.track];
  const isInOutput = track && isPart(track) && track.source === currentTrack(state)?.source && !state.fault;
  if (!isInOutput) return load(state, place);
  return andThen(seekWithinTrack({ ...state, track: place.track }, place.time), playOn);
}

export const seek = (state: PlaybackState, place: Place): Step =>
  place.track === state.track ? seekWithinTrack(state, place.time) : goTo(state, place);

export const reload = (state: PlaybackState, output: OutputStatus): Step =>
  load(state, { track: state.track, time: trackTime(state, output) });

export function previous(state: PlaybackState, output: OutputStatus): Step {
  const earlier =
    state.side?.tracks.findLastIndex(({ source }, index) => index < state.track && !source.failure) ?? -1;
  const goesBack = earlier >= 0 && trackTime(state, output) < RESTART_SECONDS;
  return seek(state, { track: goesBack ? earlier : state.track, time: 0 });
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
  return goTo(state, { track: next, time: 0 });
}

/** Keeps up with an output that has moved out of the current track, into another part of its source. */
export function followOutput(state: PlaybackState, output: OutputStatus): Step {
  const { side, phase } = state;
  const track = currentTrack(state);
  if (!side || !track || phase.name === 'held') return step(state);
  if (output.time < track.start - SEEK_SLACK_SECONDS) {
    // The page has moved its own element, or the host could not serve a seek.
    const place = side.placeIn(track.source, output.time);
    return step(place ? { ...state, track: place.track } : state);
  }
  if (!isPastRange(state, output)) return step(state);
  const next = side.tracks.at(state.track + 1);
  const runsOn = next && adjoins(track, next) && (phase.name === 'playing' || output.time > next.start);
  if (runsOn) return followOutput({ ...state, track: state.track + 1 }, output);
  return phase.name === 'playing' ? finishTrack(state) : step(state, { type: 'stop', how: 'at-once' });
}
