// All that a player is doing, as one value, and what can be read from it.
import { clamp } from '../../../math/numbers.js';
import type { EngineStatus } from '../../engines/engine.js';
import type { Fault } from '../../tracks/faults.js';
import type { Place, Side } from '../../tracks/side.js';
import { isRange, lengthOf, type Track } from '../../tracks/track.js';

/** `finished` is stopped after `ended` was fired, which then is not fired again until it has played. */
export type FreePhase = { readonly name: 'stopped' | 'playing' | 'finished' };

/** A hand has the record or the arm. The engine waits, and this stands in for it. */
export interface HeldPhase {
  readonly name: 'held';
  /** Seconds into the track. */
  readonly time: number;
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

/** A record that is being opened or tried out. */
export interface Offer {
  readonly id: symbol;
  /** Whether it is to play if it goes on. */
  readonly play: boolean;
  /** Whether a stopped player has been told to play it. Like an `<audio>` that waits for data, it is then not paused. */
  readonly isAwaited: boolean;
}

export interface PlaybackState {
  readonly side?: Side;
  /** The index of the current track. */
  readonly track: number;
  readonly phase: Phase;
  readonly loop: boolean;
  /** An rpm picked on the player. It lasts as long as the record. */
  readonly pickedSpeed?: number;
  readonly offer?: Offer;
  /** What last went wrong, until the next track is loaded or the record has played on for a while. */
  readonly fault?: Fault;
}

export const INITIAL_STATE: PlaybackState = { track: 0, phase: STOPPED, loop: false };

export const currentTrack = ({ side, track }: PlaybackState): Track | undefined => side?.tracks[track];

/** Whether the record that is on is not to sound. */
export const isStopped = ({ phase }: PlaybackState): boolean =>
  phase.name === 'held' ? !phase.resumes : phase.name !== 'playing';

export const isPaused = (state: PlaybackState): boolean => isStopped(state) && !state.offer?.isAwaited;

/** The index of the track that follows by itself; undefined at the end of the record. */
export function nextTrack({ side, track, loop }: PlaybackState): number | undefined {
  if (side && track + 1 < side.tracks.length) return track + 1;
  return loop ? 0 : undefined;
}

/** Whether the engine can loop the record by itself. */
export function loopsWholeSource(state: PlaybackState): boolean {
  const track = currentTrack(state);
  return state.loop && !state.side?.isAlbum && !(track && (isRange(track) || track.source.isIncomplete));
}

/** The current track's length in seconds, by the engine's word unless that knows of no end. */
export function trackDuration(state: PlaybackState, { duration }: EngineStatus): number {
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

/** Whether the engine has run past a track that ends before its source does. */
export function isPastRange(state: PlaybackState, engine: EngineStatus): boolean {
  const end = currentTrack(state)?.end;
  return end !== undefined && engine.time >= end;
}

export function hasEnded(state: PlaybackState, engine: EngineStatus): boolean {
  if (state.phase.name === 'held' || nextTrack(state) !== undefined) return false;
  return engine.atEnd || isPastRange(state, engine);
}

/** Seconds into the current track. */
export function trackTime(state: PlaybackState, engine: EngineStatus): number {
  if (state.phase.name === 'held') return state.phase.time;
  if (hasEnded(state, engine)) return trackDuration(state, engine);
  const { start = 0, end = Infinity } = currentTrack(state) ?? {};
  return clamp(engine.time, start, end) - start;
}

/** The state, given that an engine can also start and stop without being told: by the page, the system or a fault. */
export function inStepWith(state: PlaybackState, engine: EngineStatus): PlaybackState {
  const { name } = state.phase;
  if (name === 'held') return state;
  const { activity } = engine;
  if (activity === 'running') return name === 'playing' ? state : { ...state, phase: PLAYING };
  const following = engine.broken ? trackAfterFailure(state) : nextTrack(state);
  const betweenTracks = (activity === 'finished' || engine.broken) && following !== undefined;
  return name === 'playing' && !betweenTracks ? { ...state, phase: STOPPED } : state;
}
