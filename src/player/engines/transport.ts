// A transport makes the sound. It takes one value that says what is wanted, and gives one snapshot of what is so.
import type { Source } from '../formats/source.js';
import type { Controls, Load, Wanted } from './wanted.js';

/** Times are seconds into the source. */
export interface Snapshot {
  readonly load: Load;
  /** The track that it has played on into with no gap. It is a new object each time. */
  readonly ranOn?: { readonly track: number };
  /** `running` from the moment that it is started, and not while it brakes. `finished` is stopped by the source's end. */
  readonly activity: 'running' | 'stopped' | 'finished';
  /** Whether it is running, and cannot move yet. */
  readonly isWaiting: boolean;
  /** Whether it is running, and has nothing to play until the network sends more. */
  readonly isStarved: boolean;
  /** The rate at which the position is really moving. */
  readonly runningRate: number;
  readonly time: number;
  /** The last `time` before it came to the end, which it may have done by a jump. */
  readonly lastHeard?: number;
  /** NaN until it is known. */
  readonly duration: number;
  /** Whether it has played, or been sent, to the source's end. */
  readonly atEnd: boolean;
  /** Whether the source has turned out to have no end. */
  readonly live: boolean;
  /** A `MediaError` code. */
  readonly error?: number;
  /** Why someone's element would not start. */
  readonly refusal?: unknown;
  /** It grows whenever data comes. */
  readonly arrivals: number;
  readonly isStalled: boolean;
  // As on a media element.
  readonly readyState: number;
  readonly networkState: number;
  readonly seeking: boolean;
  readonly currentSrc: string;
}

export type Ranges = Pick<HTMLMediaElement, 'seekable' | 'buffered' | 'played'>;

/** It may also start, stop or go on to another load by itself, and then calls the `onChange` that it was made with. */
export interface Transport {
  readonly snapshot: Snapshot;
  readonly ranges: Ranges;
  /** It starts within the call, so that a user's gesture counts. If the browser refuses, it is stopped on return. */
  want(wanted: Wanted): void;
  /** Call it inside a gesture, if it may have to start later without one. */
  unlock?(): void;
}

export interface Abilities {
  readonly changeRate: boolean;
  readonly changeVolume: boolean;
  readonly mute: boolean;
  /** Whether it can be given any file to play. */
  readonly playFiles: boolean;
  /** Whether its source is a file, whose tags and samples we may try to read. */
  readonly beRead: boolean;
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

/** A media element: our own, or the page's. */
export interface MediaTransport extends Transport {
  readonly can: Abilities;
  readonly controls: Controls;
  readonly followed?: Followed;
  setSinkId(id: string): Promise<void>;
  dispose(): void;
}

/** What can be had of a source. `rough` samples do only for a hand, as when they would click at their seams. */
export type Samples = 'exact' | 'rough' | 'none';

/** What is known of whether sources can be decoded here. Until it is known, they are taken to be. */
export interface SampleKnowledge {
  samplesOf(source: Source): Samples;
  /** Whether there is any use in trying, whatever has failed before. */
  isWorthTrying(source: Source): boolean;
  /** As `samplesOf`, but another origin is doubted unless the page asks for CORS. */
  isLikely(source: Source, crossOrigin: string | null): boolean;
  /** Finds out whether another origin lets us read. */
  askHost(source: Source, crossOrigin: string | null): void;
}

/** It has no errors. When it cannot go on, it has no samples of its source any more. */
export interface WorkletTransport extends Transport {
  readonly snapshot: Snapshot & {
    /** Whether a hand would be heard. */
    readonly hasSamples: boolean;
    /** Whether a thrown record has yet to come back to the motor's speed. */
    readonly isCoasting: boolean;
  };
  readonly access: SampleKnowledge;
  /** Loads its code, and no audio. */
  warmUp(): void;
  /** By seconds of the record. `stamp` is the pointer event's. */
  moveHand(seconds: number, stamp: number): void;
}
