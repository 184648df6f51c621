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
> &
  Pick<EventTarget, 'addEventListener'>;

/** What a player says of its media as `<audio>` would. */
export type MediaStatus = Pick<
  Media,
  'readyState' | 'networkState' | 'seeking' | 'seekable' | 'buffered' | 'played'
>;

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
