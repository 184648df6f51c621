// All that an engine is asked for, as one value.
import type { EngineSetting } from '../../attributes/keywords.js';
import type { Preload } from '../../attributes/record.js';
import type { Source } from '../formats/source.js';
import type { Track } from '../tracks/track.js';
import type { PageOutlet } from './outlets/outlet.js';

/** A new object loads its source afresh. One that a page has made in its own element names none. */
export interface Load {
  readonly source?: Source;
}

/** A new object is a new seek. */
export interface Seek {
  /** Into the source. */
  readonly seconds: number;
}

/** `spin-up` and `at-speed` are two ways to start playing. Under `held` the record is silent, and under `scratching` the hand is heard. */
export type Motion = 'still' | 'braking' | 'spin-up' | 'at-speed' | 'held' | 'scratching';

/** The record that the source is part of, and the index of the track that is on. */
export interface Route {
  readonly tracks: readonly Track[];
  readonly track: number;
  readonly loop: boolean;
}

/** What a page can also set on a media element of its own. */
export interface Controls {
  readonly volume: number;
  readonly muted: boolean;
  readonly rate: number;
  /** It takes effect with the next source. */
  readonly crossOrigin: string | null;
  /** The output device; '' for the usual one. */
  readonly sinkId: string;
}

export interface EngineSettings {
  readonly engine: EngineSetting;
  readonly preload: Preload;
  /** Whether a rate changes the tempo alone. */
  readonly preservesPitch: boolean;
  /** Milliseconds from rest to full speed, and back. */
  readonly spinUp: number;
  readonly spinDown: number;
}

export interface Wanted extends Route, Controls, EngineSettings {
  readonly load: Load;
  /** Whether it loads even under `preload="none"`. */
  readonly loadsNow: boolean;
  readonly seek?: Seek;
  readonly motion: Motion;
  /** Whether the source starts again by itself. */
  readonly loopsSource: boolean;
  /** The rate at which a hand threw the record as it let go. */
  readonly thrown?: number;
  /** Whether someone has reached for the record, so that it may soon go backwards. */
  readonly expectsHand: boolean;
  /** For a player that has left the page, which keeps no samples. */
  readonly isResting: boolean;
  /** The level of the record's crackle, and the seconds after which that repeats. */
  readonly surfaceNoise: number;
  readonly turnSeconds: number;
  /** The page's, once it has asked for the sound. */
  readonly outlet?: PageOutlet;
}

export const NO_LOAD: Load = {};

export const NOTHING_WANTED: Wanted = {
  load: NO_LOAD,
  loadsNow: false,
  motion: 'still',
  tracks: [],
  track: 0,
  loop: false,
  loopsSource: false,
  volume: 1,
  muted: false,
  rate: 1,
  crossOrigin: null,
  sinkId: '',
  engine: 'auto',
  preload: 'metadata',
  preservesPitch: false,
  spinUp: 0,
  spinDown: 0,
  expectsHand: false,
  isResting: false,
  surfaceNoise: 0,
  turnSeconds: 1,
};

export const isRunning = ({ motion }: Partial<Wanted>): boolean =>
  motion === 'spin-up' || motion === 'at-speed';

export const isHeld = ({ motion }: Wanted): boolean => motion === 'held' || motion === 'scratching';

export const sourceOf = ({ load, tracks, track }: Wanted): Source | undefined =>
  load === NO_LOAD ? undefined : (load.source ?? tracks.at(track)?.source);

/** The seek that has been asked for since `before`, if there is one. */
export const newSeek = (before: Wanted, { seek }: Wanted): Seek | undefined =>
  seek === before.seek ? undefined : seek;

export const changesNothing = (wanted: Wanted, changes: Partial<Wanted>): boolean =>
  Object.entries(changes).every(([name, value]) => wanted[name as keyof Wanted] === value);

/** A new load is stopped at its start, or stays held, unless the changes say more. */
export function withChanges(wanted: Wanted, changes: Partial<Wanted>): Wanted {
  const { load } = changes;
  if (!load) return { ...wanted, ...changes };
  return {
    ...wanted,
    seek: undefined,
    motion: isHeld(wanted) ? wanted.motion : 'still',
    loadsNow: wanted.loadsNow && load.source === wanted.load.source,
    ...changes,
  };
}

/** Rates are worked out from speeds, and come back from media elements, with some rounding. */
export const isSameRate = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6;
