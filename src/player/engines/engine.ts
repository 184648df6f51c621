import type { MediaEventType } from './media-events.js';
import type { Source } from '../formats/source.js';
import type { Preload } from '../../attributes/record.js';
import type { Probe } from '../tracks/read-options.js';
import type { Track } from '../tracks/track.js';
import type { EngineSetting } from '../../attributes/keywords.js';
import type { MediaStatus } from './media.js';
import type { Outlet } from './outlets/outlet.js';

/** What an engine can say of itself at any moment. Times are seconds into its source. */
export interface EngineStatus {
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

/** What an engine tells without being asked. */
export type EngineReport =
  | { type: 'event'; event: MediaEventType | 'motionchange' | 'sourcechange' }
  /** The source's length is known. It is Infinity for a live stream. */
  | { type: 'measured' }
  | { type: 'finished' }
  /** It has played on into that track of its route, with no gap. */
  | { type: 'ran-on'; track: number }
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

/** Those of a player's settings that are for its engine. It takes the ones that it has a use for. */
export interface EngineSettings {
  readonly engine: EngineSetting;
  readonly preload: Preload;
  /** It takes effect with the next source. */
  readonly crossOrigin: string | null;
  /** Whether a rate changes the tempo alone. */
  readonly preservesPitch: boolean;
  /** Milliseconds from rest to full speed, and back. */
  readonly spinUp: number;
  readonly spinDown: number;
}

/** The say that a page has over a media element of its own. */
export interface Followed {
  /** What the page has put in it. */
  readonly src: string;
  /** The rate that the page has given it, if that is not what `ours` comes to. */
  rateOtherThan(ours: number): number | undefined;
  /** Has it load what it has afresh. */
  reload(): void;
}

export type EngineKind = Exclude<EngineSetting, 'auto'>;

/** The record that an engine's source is part of, and the index of the track that is on. */
export interface Route {
  readonly tracks: readonly Track[];
  readonly track: number;
  readonly loop: boolean;
}

/** The sound of a hand on a held record. */
export interface Scratching {
  /** Until someone reaches for the record, this goes by where the track comes from. */
  isPossible(): boolean;
  begin(): void;
  /** By seconds of the record. `stamp` is the pointer event's. */
  move(seconds: number, stamp: number): void;
  /** Call it just before the hold ends, with the hand's rate. A fast one throws the record. */
  letGo(rate: number): void;
}

/** One turn of a record's noise. */
export interface Surface {
  readonly seconds: number;
  readonly level: number;
}

/** Something that plays one source at a time: our own, or someone else's media element. */
export interface Engine extends EngineStatus {
  /** What is playing, or would be. */
  readonly kind: EngineKind;
  /** The rate at which the position is really moving. */
  readonly runningRate: number;
  /** Whether the source has turned out to have no end. */
  readonly live: boolean;
  readonly crossOrigin: string | null;
  /** For what a player passes on as it is. */
  readonly media: MediaStatus;
  /** The id of the device that it sounds on; '' for the usual one. */
  readonly sinkId: string;
  /** The URL that it was given, or has chosen. */
  readonly currentSrc: string;
  readonly can: Abilities;
  /** What is to be fired for it if it now leaves its source. */
  readonly eventsOfLeaving: readonly MediaEventType[];
  readonly probe: Probe;
  /** Only where the page, and not the player, chooses what it plays. */
  readonly followed?: Followed;
  /** What has to be on the page, so that it plays on when the player is moved and stops with its document. */
  readonly ownElement?: Element;
  /** Only where it can be heard. */
  readonly scratching?: Scratching;
  volume: number;
  muted: boolean;

  configure(settings: EngineSettings): void;
  /** Starts the reports. There is one listener. */
  listen(listener: (report: EngineReport) => void): void;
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
  /** It is told before each `load`, so that it can get what follows ready. */
  setRoute?(route: Route): void;
  /** Whether it starts its source again by itself. */
  setLooping(looping: boolean): void;
  /** It reports a `timeupdate` just as it passes this position. */
  setAlarm(seconds: number | undefined): void;
  /** Returns whether it adds that to its own sound, for now. */
  setSurface?(surface: Surface): boolean;
  /** Someone may be about to press Play, or to take hold of the record. */
  prepare?(what: 'play' | 'hand'): void;
  /** Frees what it has decoded, for a player that has left the page. */
  rest?(): void;
  /** Has it load even under `preload="none"`. */
  loadNow?(): void;
  /** Call it inside a gesture, for a record that will go on only after that. */
  unlock?(): void;
  /** Left out where the device cannot be chosen. */
  readonly setSinkId?: (id: string) => Promise<void>;
  /** Sends its sound there, and no longer to the speakers. Someone else's media stays where it is. */
  connectTo?(outlet: Outlet): void;
  /** Ends the reports. Someone else's media plays on. */
  dispose(): void;
}

/** What a media element and the worklet both do for the player's own engine. */
export type Transport = Pick<
  Engine,
  | keyof EngineStatus
  | 'runningRate'
  | 'live'
  | 'media'
  | 'currentSrc'
  | 'eventsOfLeaving'
  | 'seek'
  | 'start'
  | 'stop'
  | 'fadeOut'
>;

/** Rates are worked out from speeds, and come back from media elements, with some rounding. */
export const isSameRate = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6;
