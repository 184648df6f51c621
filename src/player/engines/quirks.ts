// Every workaround for a browser's sound, each with what was seen. "WebKit" was seen in WebKitGTK 2.50. Those
// that ask for no browser act only once their symptom shows, or cost nothing.
import { clamp } from '../../math/numbers.js';
import { fileName, type Source } from '../formats/source.js';
import { type Media, NETWORK_STATES, READY_STATES } from './media.js';

/** WebKit has AirPlay's picker only on Apple's systems, where it plays through AVFoundation. */
const isSafari = (): boolean => 'webkitShowPlaybackTargetPicker' in HTMLMediaElement.prototype;

const isWebKit = (): boolean => 'getStartDate' in HTMLMediaElement.prototype;

/** WebKit's other ports. */
const usesGStreamer = (): boolean => isWebKit() && !isSafari();

const isFirefox = (): boolean => 'mozHasAudio' in HTMLVideoElement.prototype;

// Rates

/** Chromium throws outside 1/16 to 16, and Firefox falls silent below 1/8. */
export const playableRate = (rate: number): number => clamp(rate, 0.125, 16);

/** With GStreamer each change of rate is a seek that empties the pipeline, and quick changes can hang it. */
export const msBetweenRateChanges = (media: Media): number => (usesGStreamer() && !media.paused ? 350 : 0);

/** Paused before that seek is over, it starts again by itself. */
export const mayRestartByItself = (msSinceRateChange: number): boolean =>
  usesGStreamer() && msSinceRateChange < 3000;

/** Firefox ticks whenever the rate comes to exactly 1 or leaves it, and with GStreamer each change is heard as a gap. */
export const mediaRampsCleanly = (): boolean => !isFirefox() && !usesGStreamer();

/** A volume changes once a buffer, with no ramp, and a cut is a click. This is three steps or more, at Chromium's 32 ms. */
export const SHORTEST_FADE_MS = 100;

/** What is buffered plays on after a fade, and a pause would cut it off. Firefox buffers the most. */
export const fadeTailMs = (): number => (isFirefox() ? 150 : 25);

/** Chromium and Firefox take an element whose volume is 0 for one that is not playing. */
export const UNHEARD_VOLUME = 0.0001;

type PitchSetting = { preservesPitch?: boolean; webkitPreservesPitch?: boolean };

/** Before 17.2 Safari has only the prefixed name. Undefined for an element that has neither. */
export const preservesPitch = (element: object): boolean | undefined =>
  (element as PitchSetting).preservesPitch ?? (element as PitchSetting).webkitPreservesPitch;

/** WebKit heeds it only if it is set before a track loads. */
export function setPreservesPitch(element: object, preserves: boolean): void {
  const setting: PitchSetting = element;
  for (const name of ['preservesPitch', 'webkitPreservesPitch'] as const)
    if (setting[name] === !preserves) setting[name] = preserves;
}

// Loading

const isOgg = (source: Source | undefined): boolean =>
  source !== undefined && (source.isOgg ?? /\.(og.|opus)$/i.test(fileName(source)));

/**
 * With GStreamer, WebKit can neither measure an Ogg file nor seek in it when it has loaded only the metadata. Nothing
 * else may get `auto` on a guess: a local file that is not audio then deadlocks the page.
 */
export const leastPreload = (source: Source | undefined): 'auto' | 'metadata' =>
  usesGStreamer() && isOgg(source) ? 'auto' : 'metadata';

/** Under `loop` it mostly stops for good at the end of one, which has to be loaded again instead. */
export const canLoopByItself = (source: Source | undefined): boolean => !(usesGStreamer() && isOgg(source));

/** With GStreamer and libpulse 16, an element that has loaded is silent for as long again as it has waited to be played. */
export const canLoadAhead = (): boolean => !usesGStreamer();

/** With GStreamer, taking an element's source away while it works out the format can hang the page for good. */
export const isSafeToUnload = ({ readyState, error }: Media): boolean =>
  !usesGStreamer() || readyState > READY_STATES.HAVE_NOTHING || error !== null;

/** WebKit often gives up on an MP3 whose tag is megabytes long. */
export const longestSafeTagBytes = (): number => (isWebKit() ? 1_000_000 : Infinity);

/**
 * With GStreamer on a busy machine, WebKit breaks off reading a longer file, and asks for the rest as a range. That fails
 * if the host sends no ranges, or if the range starts at the end of a blob. The next try usually works.
 */
export const longestReliableBytes = (): number => (usesGStreamer() ? 2 * 2 ** 20 : Infinity);

const hasNoLength = (media: Media): boolean =>
  media.readyState > READY_STATES.HAVE_NOTHING && media.duration === 0;

const hasNoTracks = (media: Media): boolean =>
  (media as { audioTracks?: { length: number } }).audioTracks?.length === 0;

/**
 * With GStreamer on a busy machine, `loadedmetadata` can come before the format is known, for endless media with no tracks.
 * A stream gains its track a moment later, and a web page or a picture never does.
 */
export const isFormatLate = (media: Media): boolean =>
  usesGStreamer() && media.duration === Infinity && hasNoTracks(media);

/** WebKit takes a web page or a picture for media of no length and no tracks, where others report an error. */
export const hasLoadedNoAudio = (media: Media): boolean =>
  (hasNoLength(media) && hasNoTracks(media)) || isFormatLate(media);

/** It can also give a length of 0 with `loadedmetadata`, and the true one a moment later with no event. */
export const isLengthLate = (media: Media): boolean => hasNoLength(media) && !hasLoadedNoAudio(media);

/** WebKit can leave out `durationchange` when the last track was as long. */
export const tellsDuration = (eventType: string): boolean =>
  eventType === 'durationchange' || eventType === 'loadedmetadata';

/** Chromium calls a file with no length in its header endless, until a seek has taken it past the end. */
export const PAST_ANY_END_SECONDS = 1e7;

/** Firefox gives a live stream the length of what has arrived, which grows. Its guess at an MP3's may also grow, once. */
export function isGrowingStream(media: Media, earlierDuration: number): boolean {
  const { duration, buffered } = media;
  const stillLoading = media.networkState === NETWORK_STATES.NETWORK_LOADING;
  const endsWithBuffer = buffered.length > 0 && duration - buffered.end(0) < 1;
  return duration > earlierDuration && stillLoading && endsWithBuffer;
}

/** Safari lets an element play only once it has been loaded or started inside a gesture. */
export const needsGestureOnElement = isSafari;

// Seeking

/** With GStreamer, WebKit calls every file seekable, and a seek or a change of rate fails it if the host sends no ranges. */
export const seeksBlindly = usesGStreamer;

/** With GStreamer, WebKit gives a WebM file that has no index the wrong length, and a seek in one can crash the page. */
export const seeksOnlyByIndex = usesGStreamer;

/** From a host that sends no ranges, Chromium answers a seek by starting again. The start can always be reached. */
export function canReach({ seekable, duration }: Media, seconds: number): boolean {
  if (seconds <= 0 || seekable.length === 0) return true;
  return seekable.end(seekable.length - 1) >= Math.min(seconds, duration - END_MARGIN_SECONDS);
}

/** WebKit can hang for good when it is told a position before it knows the track. */
export const mustPutOffSeeks = (media: Media): boolean =>
  media.readyState === READY_STATES.HAVE_NOTHING || isLengthLate(media);

/** Chromium fails a seek into the last frame of an MP3, so seeks stop this far short of the end. */
const END_MARGIN_SECONDS = 0.1;

/** A very short clip would otherwise be all margin. */
const endMargin = ({ duration }: Media): number => Math.min(END_MARGIN_SECONDS, duration / 2);

export function safeSeekTime(media: Media, seconds: number): number {
  const latest = media.duration - endMargin(media);
  return seconds > latest ? latest : seconds;
}

/** Where such a seek has stopped, give or take the browser's rounding, counts as the end. */
export const restsAtEnd = (media: Media): boolean =>
  media.paused && media.duration - media.currentTime < endMargin(media) * 1.1;

// Stalls

/** WebKit can play on while its `readyState` says that it is waiting, so a position that advances counts too. */
export const hasDataToPlay = (media: Media, justAdvanced: boolean): boolean =>
  media.readyState >= READY_STATES.HAVE_FUTURE_DATA || justAdvanced;

/** WebKit now and then stops for good with data in hand. After this long the track is loaded again. */
export const STUCK_MS = 4000;

/** After quick seeks it can also stop with a `readyState` that says it is waiting, though all the rest has arrived. */
export function hasTheRest({ buffered, currentTime, duration }: Media): boolean {
  const last = buffered.length - 1;
  return (
    last >= 0 && buffered.start(last) <= currentTime && buffered.end(last) >= duration - END_MARGIN_SECONDS
  );
}

/** Every browser retries a dead connection for half a minute, or for ever, and says nothing. We wait this long. */
export const STARVED_MS = 16_000;

/** WebKit can take a lost connection for the end, and jumps there while it is still loading. */
export const jumpedToEnd = (media: Media, reachedSeconds: number): boolean =>
  media.networkState === NETWORK_STATES.NETWORK_LOADING && media.duration - reachedSeconds > 9;

// Web Audio

/** With GStreamer a context runs at 44.1 kHz whatever the device does, and most devices then resample it, coarsely. */
export const contextRate = (): AudioContextOptions => (usesGStreamer() ? { sampleRate: 48_000 } : {});

/**
 * With GStreamer a context's silence is dropped, so its output has nothing in reserve when a sound begins. On a busy
 * machine that sound then breaks off within its first 100 ms.
 */
export const dropsSilence = usesGStreamer;

/** With GStreamer, a context that has a worklet and is suspended in mid-sound can hang the page at its next `resume()`. */
export const SILENCE_BEFORE_SUSPEND_SECONDS = 0.05;

/** About what Firefox says on PulseAudio, when it does answer. */
const USUAL_OUTPUT_LATENCY = 0.04;

/**
 * In seconds. Firefox is not asked: on PulseAudio, about one first call in 30 to `getOutputTimestamp()` or `outputLatency`
 * deadlocked it, with the sound of all its tabs (seen in 153).
 */
export const outputLatencyOf = (context: AudioContext): number =>
  isFirefox() ? USUAL_OUTPUT_LATENCY : context.outputLatency || 0;

// The system's controls

/** A phone's lock screen and its calls know only media elements. An iPad says that it is a Mac. */
export const isPhone = (): boolean =>
  /Android|iPhone|iPad|iPod/.test(navigator.userAgent) || (isSafari() && navigator.maxTouchPoints > 1);

/** An iPhone's lock screen is reported to show the buttons that skip seconds in place of previous and next. */
export const skipButtonsHideTrackButtons = isSafari;
