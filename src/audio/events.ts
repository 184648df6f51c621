/** The media element's events that a player fires as its own, unchanged. */
export const PASSED_ON_EVENTS = [
  'abort',
  'canplay',
  'canplaythrough',
  'durationchange',
  'emptied',
  'loadeddata',
  'loadedmetadata',
  'loadstart',
  'playing',
  'progress',
  'seeked',
  'seeking',
  'stalled',
  'suspend',
  'timeupdate',
  'waiting',
] as const;

export type MediaEventType = (typeof PASSED_ON_EVENTS)[number] | 'ratechange' | 'volumechange';

/** Those that follow from a change of the playback state. */
export type StateEventType =
  'play' | 'pause' | 'ended' | 'error' | 'recordchange' | 'trackchange' | 'timeupdate' | 'durationchange';

/** What a page can listen for. */
export type PlayerEventType = MediaEventType | StateEventType;

/** What is only for our own views: the state has changed, the speed has, more is known of the record, or a followed element has another. */
const INTERNAL_EVENTS = ['statechange', 'motionchange', 'detailschange', 'sourcechange'] as const;

export type DeckEventType = PlayerEventType | (typeof INTERNAL_EVENTS)[number];

export const isForPages = (type: DeckEventType): type is PlayerEventType =>
  !(INTERNAL_EVENTS as readonly string[]).includes(type);
