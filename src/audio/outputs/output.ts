import type { MediaEventType } from '../events.js';
import type { Source } from '../records/track.js';
import type { Media } from './media.js';

/** What an output can say of itself at any moment. Times are seconds into its source. */
export interface OutputStatus {
  /** `running` from the moment that it is started, and not while it brakes. `finished` is stopped by the source's end. */
  readonly activity: 'running' | 'stopped' | 'finished';
  readonly time: number;
  /** NaN until it is known. */
  readonly duration: number;
  /** Whether it has played, or been sent, to the source's end. */
  readonly atEnd: boolean;
  /** Whether the source has to be loaded again before it can play. */
  readonly broken: boolean;
  /** Whether it has nothing to play. */
  readonly empty: boolean;
}

/** What an output tells without being asked. */
export type OutputReport =
  | { type: 'event'; event: MediaEventType | 'motionchange' | 'sourcechange' }
  /** The source's length is known. It is Infinity for a live stream. */
  | { type: 'measured' }
  | { type: 'finished' }
  /** It has stopped moving, though it has data. */
  | { type: 'stuck' }
  /** `code` is as in `MediaError`. */
  | { type: 'failed'; code: number };

export interface Abilities {
  readonly changeRate: boolean;
  readonly changeVolume: boolean;
  readonly mute: boolean;
  /** Whether it can be given any file to play. */
  readonly playFiles: boolean;
  /** Whether its source is a file, whose tags and samples we may try to read. */
  readonly beRead: boolean;
}

/** Something that plays one source at a time: our own media element, or someone else's. */
export interface Output extends OutputStatus {
  /** The rate at which the position is really moving. */
  readonly runningRate: number;
  /** Whether the source has turned out to have no end. */
  readonly live: boolean;
  readonly crossOrigin: string | null;
  /** For what a player passes on as it is. */
  readonly media: Media;
  /** The id of the device that it sounds on; '' for the usual one. */
  readonly sinkId: string;
  /** The URL that it was given, or has chosen. */
  readonly currentSrc: string;
  readonly can: Abilities;
  /** What is to be fired for it if it now leaves its source. */
  readonly eventsOfLeaving: readonly MediaEventType[];
  volume: number;
  muted: boolean;

  /** Starts the reports. There is one listener. */
  listen(listener: (report: OutputReport) => void): void;
  /** Leaves it stopped at the start of `source`, or empty. */
  load(source: Source | undefined): void;
  seek(seconds: number): void;
  /** Starts it within the call, so that a user's gesture counts. The promise is as a media element's. */
  start(how: 'spin-up' | 'at-speed'): Promise<void>;
  stop(how: 'brake' | 'at-once'): void;
  /** Stops it without a click, for a hand. `fadeIn` has to follow before it is heard again. */
  fadeOut(): void;
  fadeIn(): void;
  setRate(rate: number): void;
  /** Whether a rate changes the tempo alone. */
  setPreservesPitch(preserves: boolean): void;
  /** Whether it starts its source again by itself, which leaves no gap. */
  setLooping(looping: boolean): void;
  /** It reports a `timeupdate` just as it passes this position. */
  setAlarm(seconds: number | undefined): void;
  /** Ends the reports. Someone else's media plays on. */
  dispose(): void;
}

/** Rates are worked out from speeds, and come back from media elements, with some rounding. */
export const isSameRate = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6;
