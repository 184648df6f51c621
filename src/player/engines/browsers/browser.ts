// What each browser's sound needs, with what was seen.
import type { Source } from '../../formats/source.js';
import type { Media, WithTracks } from '../element/media.js';
import { WatchedMedia } from '../element/watched-media.js';
import type { Outlet } from '../outlets/outlet.js';
import { ChromiumMedia, streamsOnlyVideo } from './chromium.js';
import { GSTREAMER } from './gstreamer.js';

export interface Browser {
  /** Whether a media element's rate can change many times a second unheard. */
  readonly rampsCleanly: boolean;
  /** Whether a spare media element is of use, to load the next track. */
  readonly loadsAhead: boolean;
  /** Whether a media element plays only once it has been loaded or started inside a gesture. */
  readonly needsUnlocking: boolean;
  /** What is buffered plays on for this long after a fade, and a pause would cut it off. */
  readonly fadeTailMs: number;
  /** Whether the system's buttons that skip seconds take the place of previous and next. */
  readonly skipHidesTrackButtons: boolean;
  readonly contextOptions?: AudioContextOptions;
  watch(media: Media, onEvent: (type: string) => void): WatchedMedia;
  /** What it takes to measure a source and to seek in it. */
  leastPreload(source: Source | undefined): 'auto' | 'metadata';
  /** It comes before a source is measured. */
  inspect?(source: Source): Promise<void>;
  /** For a spare element that has opened a video. Firefox refuses one that has no sound by itself. */
  hasNoSound?(media: WithTracks): boolean;
  /** In seconds. */
  outputLatencyOf(context: AudioContext): number;
  /** For as long as an outlet is in use. Returns what ends it. */
  keepFed?(outlet: Outlet): () => void;
  /** For as long as the worklet's module takes to load. Returns what ends it. */
  hush?(outlet: Outlet): () => Promise<void>;
  /** It comes between disconnecting a context's output and suspending that. */
  drain?(context: AudioContext): Promise<void>;
}

const USUAL: Browser = {
  rampsCleanly: true,
  loadsAhead: true,
  needsUnlocking: false,
  fadeTailMs: 25,
  skipHidesTrackButtons: false,
  watch: (media, onEvent) => new WatchedMedia(media, onEvent),
  leastPreload: () => 'metadata',
  outputLatencyOf: (context) => context.outputLatency || 0,
};

const CHROMIUM: Browser = {
  ...USUAL,
  watch: (media, onEvent) => new ChromiumMedia(media, onEvent),
  hasNoSound: streamsOnlyVideo,
};

const FIREFOX: Browser = {
  ...USUAL,
  // It ticks whenever the rate comes to exactly 1 or leaves it.
  rampsCleanly: false,
  fadeTailMs: 150,
  // On PulseAudio, about one first call in 30 to `outputLatency` deadlocked it (seen in 153). This is what it otherwise says.
  outputLatencyOf: () => 0.04,
};

/** From WebKit's source and bug reports. */
const SAFARI: Browser = {
  ...USUAL,
  // It stalls at each change of rate: WebKit bug 163433.
  rampsCleanly: false,
  needsUnlocking: true,
  skipHidesTrackButtons: true,
  hasNoSound: ({ audioTracks, videoTracks }) => audioTracks?.length === 0 && !!videoTracks?.length,
};

/** WebKit's other ports. */
const WEBKIT_GTK: Browser = { ...USUAL, ...GSTREAMER };

export function browser(): Browser {
  // WebKit has AirPlay's picker only on Apple's systems.
  if ('webkitShowPlaybackTargetPicker' in HTMLMediaElement.prototype) return SAFARI;
  if ('getStartDate' in HTMLMediaElement.prototype) return WEBKIT_GTK;
  return 'mozHasAudio' in HTMLVideoElement.prototype ? FIREFOX : CHROMIUM;
}

/** A phone's lock screen and its calls know only media elements. An iPad says that it is a Mac. */
export const isPhone = (): boolean =>
  /Android|iPhone|iPad|iPod/.test(navigator.userAgent) ||
  (browser() === SAFARI && navigator.maxTouchPoints > 1);
