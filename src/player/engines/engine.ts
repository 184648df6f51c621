// What `Playback` sees of the sound.
import type { Probe } from '../tracks/read-options.js';
import type { EngineReport, Status } from './events.js';
import type { Abilities, Followed, Ranges } from './transport.js';
import type { Wanted } from './wanted.js';

export type EngineKind = 'media' | 'worklet';

/** What the rules of playback go by. */
export type EngineStatus = Pick<
  Status,
  'activity' | 'time' | 'duration' | 'atEnd' | 'broken' | 'empty' | 'isNative'
>;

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

/** Something that plays one source at a time. */
export interface Engine {
  readonly wanted: Wanted;
  readonly status: Status;
  readonly ranges: Ranges;
  /** What is playing, or would be. */
  readonly kind: EngineKind;
  readonly can: Abilities;
  readonly probe: Probe;
  /** Only where the page, and not the player, chooses what it plays. */
  readonly followed?: Followed;
  /** What has to be on the page, so that it plays on when the player is moved and stops with its document. */
  readonly ownElement?: Element;
  readonly scratching?: Scratching;

  /** There is one listener. It is called a microtask after a change. */
  listen(listener: (report: EngineReport) => void): void;
  /** It acts within the call. It returns the reports of leaving a source, which cannot wait for the listener. */
  want(changes: Partial<Wanted>): EngineReport[];
  /** Call it straight after a start. The promise is as that of a media element's `play()`. */
  whenPlaying(): Promise<void>;
  /** Someone may be about to press Play, or to take hold of the record. */
  prepare?(what: 'play' | 'hand'): void;
  /** Call it inside a gesture, for a record that will go on only after that. */
  unlock?(): void;
  setSinkId(id: string): Promise<void>;
  /** Ends the reports. Someone else's media plays on. */
  dispose(): void;
}

/** What a `play()` that is called off rejects with. */
export const interruption = (): DOMException =>
  new DOMException('The play() request was interrupted.', 'AbortError');
