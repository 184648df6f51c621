import { clamp } from '../../../math/numbers.js';

/** What we use of a media element. */
export type Media = Pick<
  HTMLMediaElement,
  | 'paused'
  | 'ended'
  | 'seeking'
  | 'error'
  | 'duration'
  | 'currentTime'
  | 'currentSrc'
  | 'crossOrigin'
  | 'readyState'
  | 'networkState'
  | 'seekable'
  | 'buffered'
  | 'played'
  | 'playbackRate'
  | 'defaultPlaybackRate'
  | 'volume'
  | 'muted'
  | 'loop'
  | 'play'
  | 'pause'
  | 'load'
> &
  Pick<EventTarget, 'addEventListener'>;

/** What only some browsers have. */
export type WithTracks = Media &
  Partial<Record<'audioTracks' | 'videoTracks', { length: number }> & { captureStream(): MediaStream }>;

export const NETWORK_STATES = {
  NETWORK_EMPTY: 0,
  NETWORK_IDLE: 1,
  NETWORK_LOADING: 2,
  NETWORK_NO_SOURCE: 3,
} as const;

export const READY_STATES = {
  HAVE_NOTHING: 0,
  HAVE_METADATA: 1,
  HAVE_CURRENT_DATA: 2,
  HAVE_FUTURE_DATA: 3,
  HAVE_ENOUGH_DATA: 4,
} as const;

/** An element that a player can follow. It fires `play`, `pause`, `timeupdate`, `durationchange` and `ended`. */
export type Followable = Element &
  Pick<Media, 'paused' | 'currentTime' | 'duration' | 'pause'> & { play(): unknown } & Partial<
    Omit<HTMLMediaElement, keyof Element | 'play'>
  >;

export const isFollowable = (element: Element): element is Followable =>
  ['play', 'pause', 'paused', 'currentTime', 'duration'].every((name) => name in element);

export const canPlayType = (type: string): boolean => new Audio().canPlayType(type) !== '';

/** Has a media element let go of its source. */
export function unload(media: HTMLMediaElement): void {
  media.removeAttribute('src');
  media.load();
}

/** Chromium throws outside 1/16 to 16, and Firefox falls silent below 1/8. */
export const playableRate = (rate: number): number => clamp(rate, 0.125, 16);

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

export async function setSinkIdOf(
  element: Partial<Pick<HTMLMediaElement, 'setSinkId'>>,
  id: string,
): Promise<void> {
  if (!element.setSinkId) throw new DOMException('The device cannot be chosen here.', 'NotSupportedError');
  await element.setSinkId(id);
}
