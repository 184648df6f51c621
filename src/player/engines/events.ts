// A player's media events. They come only from comparing two snapshots, so they are the same whatever plays.
import { NETWORK_STATES, READY_STATES } from './element/media.js';
import type { Snapshot } from './transport.js';
import { type Controls, isSameRate } from './wanted.js';

const { NETWORK_EMPTY, NETWORK_IDLE, NETWORK_LOADING, NETWORK_NO_SOURCE } = NETWORK_STATES;

/** What a media element fires as it reaches each `readyState`. */
const BY_READY_STATE = ['loadstart', 'loadedmetadata', 'loadeddata', 'canplay', 'canplaythrough'] as const;
const NOT_BEGUN = -1;

export type MediaEventType =
  | (typeof BY_READY_STATE)[number]
  | ('abort' | 'emptied' | 'durationchange' | 'progress' | 'suspend' | 'stalled')
  | ('seeking' | 'seeked' | 'waiting' | 'playing' | 'timeupdate' | 'ratechange' | 'volumechange');

type EventType = MediaEventType | 'motionchange' | 'sourcechange';

/** What an engine tells without being asked. */
export type EngineReport =
  | { type: 'event'; event: EventType }
  /** The source's length is known. It is Infinity for a live stream. */
  | { type: 'measured' }
  | { type: 'finished' }
  /** It has played on into that track of its route, with no gap. */
  | { type: 'ran-on'; track: number }
  /** `code` is as in `MediaError`. */
  | { type: 'failed'; code: number };

/** An engine's snapshot. */
export interface Status extends Snapshot, Controls {
  /** Whether the source has to be loaded again before it can play. */
  readonly broken: boolean;
  /** Whether it has nothing to play. */
  readonly empty: boolean;
  /** Whether the browser plays it, and no custom element. */
  readonly isNative: boolean;
}

/** A snapshot as the page has been told of it. */
export interface Told extends Status {
  /** The highest `readyState` that it has heard of. Only a seek or a wait lowers that, and no change of transport does. */
  readonly stage: number;
}

export function asTold(status: Status, before?: Told): Told {
  const { readyState, networkState, seeking, isWaiting, broken } = status;
  const hasBegun =
    readyState > 0 || broken || [NETWORK_IDLE, NETWORK_LOADING].some((is) => is === networkState);
  const earlier = before?.load === status.load ? before.stage : NOT_BEGUN;
  const kept = seeking || isWaiting ? Math.min(earlier, READY_STATES.HAVE_CURRENT_DATA) : earlier;
  return { ...status, stage: Math.max(kept, hasBegun ? readyState : NOT_BEGUN) };
}

/** What `before` would be with the load of `after` just put in. */
const justLoaded = (before: Told, { load, arrivals }: Told): Told => ({
  ...before,
  load,
  arrivals,
  stage: NOT_BEGUN,
  networkState: NETWORK_EMPTY,
  activity: 'stopped',
  time: 0,
  duration: NaN,
  seeking: false,
  isStalled: false,
  broken: false,
});

/** Those that are due, in the order that they are written. */
const fired = (events: Partial<Record<EventType, boolean>>): EngineReport[] =>
  (Object.keys(events) as EventType[])
    .filter((event) => events[event])
    .map((event) => ({ type: 'event', event }));

const isPlaying = ({ activity, isWaiting }: Told): boolean => activity === 'running' && !isWaiting;
const isWaiting = ({ activity, isWaiting }: Told): boolean => activity === 'running' && isWaiting;

/** In the order that a media element has them. */
export function reportsBetween(earlier: Told, after: Told): EngineReport[] {
  const isNewLoad = after.load !== earlier.load;
  const before = isNewLoad ? justLoaded(earlier, after) : earlier;
  const became = (holds: (told: Told) => boolean): boolean => holds(after) && !holds(before);
  const reached = (event: (typeof BY_READY_STATE)[number]): boolean =>
    became(({ stage }) => stage >= BY_READY_STATE.indexOf(event));
  const ranOn = after.ranOn === before.ranOn ? undefined : after.ranOn;
  const wentRound = !!ranOn && !isNewLoad;
  const hasNewLength = after.duration >= 0 && after.duration !== before.duration;
  const hasSeeked = wentRound || (before.seeking && !after.seeking && !after.broken);
  const hadSource = isNewLoad && earlier.networkState !== NETWORK_EMPTY;

  return [
    ...fired({ abort: hadSource && earlier.networkState !== NETWORK_NO_SOURCE, emptied: hadSource }),
    ...(ranOn ? [{ type: 'ran-on', track: ranOn.track } as const] : []),
    ...fired({
      volumechange: after.volume !== before.volume || after.muted !== before.muted,
      ratechange: !isSameRate(after.rate, before.rate),
      sourcechange: isNewLoad || after.currentSrc !== before.currentSrc,
      loadstart: reached('loadstart'),
      progress: after.arrivals > before.arrivals,
      suspend: became(({ networkState }) => networkState === NETWORK_IDLE),
      stalled: became(({ isStalled }) => isStalled),
    }),
    ...(hasNewLength || became(({ live }) => live) ? [{ type: 'measured' } as const] : []),
    ...fired({
      durationchange: hasNewLength,
      loadedmetadata: reached('loadedmetadata'),
      seeking: wentRound || became(({ seeking }) => seeking),
      waiting: became(isWaiting),
      timeupdate: hasSeeked || (after.time !== before.time && !after.seeking),
      seeked: hasSeeked,
      loadeddata: reached('loadeddata'),
      canplay: reached('canplay'),
      playing: became(isPlaying),
      canplaythrough: reached('canplaythrough'),
      motionchange: after.runningRate !== before.runningRate || after.activity !== earlier.activity,
    }),
    ...(became(({ activity }) => activity === 'finished') ? [{ type: 'finished' } as const] : []),
    ...(became(({ broken }) => broken) ? [{ type: 'failed', code: after.error! } as const] : []),
  ];
}
