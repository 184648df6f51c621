// All that a player is doing, as one value, and what can be read from it.
import { clamp } from '../../math/numbers.js';
import type { OutputStatus } from '../outputs/output.js';
import type { Fault } from '../records/faults.js';
import type { Place, Side } from '../records/side.js';
import { isPart, lengthOf, type Track } from '../records/track.js';

/** `finished` is stopped after `ended` was fired, which then is not fired again until it has played. */
export type FreePhase = { readonly name: 'stopped' | 'playing' | 'finished' };

/** A hand has the record or the arm. The output waits, and this stands in for it. */
export interface HeldPhase {
  readonly name: 'held';
  /** Seconds into the track. */
  readonly time: number;
  /** How fast it is going, while it coasts after a throw. */
  readonly rate?: number;
  /** Whether it plays when the hand lets go. */
  readonly resumes: boolean;
  /** How things were when the hand took hold. */
  readonly before: { readonly place: Place; readonly phase: FreePhase };
}

export type Phase = FreePhase | HeldPhase;

export const STOPPED: FreePhase = { name: 'stopped' };
export const PLAYING: FreePhase = { name: 'playing' };
export const FINISHED: FreePhase = { name: 'finished' };

/** A record that has finished stays so. */
export const stopping = (phase: Phase): FreePhase => (phase.name === 'finished' ? FINISHED : STOPPED);

export interface PlaybackState {
  readonly side?: Side;
  /** The index of the current track. */
  readonly track: number;
  readonly phase: Phase;
  readonly loop: boolean;
  /** An rpm picked on the deck. It lasts as long as the record. */
  readonly pickedSpeed?: number;
  /** A record that is being tried out, and whether it is to play if it goes on. */
  readonly offer?: { readonly id: symbol; readonly play: boolean };
  /** What last went wrong, until the next track is loaded. */
  readonly fault?: Fault;
}

export const INITIAL_STATE: PlaybackState = { track: 0, phase: STOPPED, loop: false };

export const currentTrack = ({ side, track }: PlaybackState): Track | undefined => side?.tracks[track];

export const isPaused = ({ phase }: PlaybackState): boolean =>
  phase.name === 'held' ? !phase.resumes : phase.name !== 'playing';

/** The index of the track that follows by itself; undefined at the end of the record. */
export function nextTrack({ side, track, loop }: PlaybackState): number | undefined {
  if (side && track + 1 < side.tracks.length) return track + 1;
  return loop ? 0 : undefined;
}

/** Whether the output can loop the record by itself. */
export function loopsWholeSource(state: PlaybackState): boolean {
  const track = currentTrack(state);
  return state.loop && !state.side?.isAlbum && !(track && isPart(track));
}

/** The current track's length in seconds, by the output's word unless that knows of no end. */
export function trackDuration(state: PlaybackState, { duration }: OutputStatus): number {
  const track = currentTrack(state);
  if (!track) return duration;
  return lengthOf(track, duration === Infinity ? track.source.duration || Infinity : duration);
}

/** The index of the track to go on with if the current one fails; undefined if that stops the record. */
export function trackAfterFailure({ side, track, loop }: PlaybackState): number | undefined {
  if (!side?.options.skipsFailures) return undefined;
  const failing = side.tracks[track].source;
  const later = side.tracks.findIndex(({ source }, index) => index > track && source !== failing);
  const again = loop ? side.tracks.findIndex(({ source }) => source !== failing && !source.failure) : -1;
  return [later, again].find((index) => index >= 0);
}

/** Whether the output has run past a track that ends before its source does. */
export function isPastRange(state: PlaybackState, output: OutputStatus): boolean {
  const end = currentTrack(state)?.end;
  return end !== undefined && output.time >= end;
}

export function hasEnded(state: PlaybackState, output: OutputStatus): boolean {
  if (state.phase.name === 'held' || nextTrack(state) !== undefined) return false;
  return output.atEnd || isPastRange(state, output);
}

/** Seconds into the current track. */
export function trackTime(state: PlaybackState, output: OutputStatus): number {
  if (state.phase.name === 'held') return state.phase.time;
  if (hasEnded(state, output)) return trackDuration(state, output);
  const { start = 0, end = Infinity } = currentTrack(state) ?? {};
  return clamp(output.time, start, end) - start;
}

/** The state, given that an output can also start and stop without being told: by the page, the system or a fault. */
export function inStepWith(state: PlaybackState, output: OutputStatus): PlaybackState {
  const { name } = state.phase;
  if (name === 'held') return state;
  const { activity } = output;
  if (activity === 'running') return name === 'playing' ? state : { ...state, phase: PLAYING };
  const following = output.broken ? trackAfterFailure(state) : nextTrack(state);
  const betweenTracks = (activity === 'finished' || output.broken) && following !== undefined;
  return name === 'playing' && !betweenTracks ? { ...state, phase: STOPPED } : state;
}
