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
