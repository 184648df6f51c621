import type { MediaEventType } from '../engines/events.js';
import type { Fault } from '../tracks/faults.js';

/** Those that follow from a change of the playback state. */
export type StateEventType =
  'play' | 'pause' | 'ended' | 'error' | 'recordchange' | 'trackchange' | 'timeupdate' | 'durationchange';

/** What is only for our own views and features. */
const INTERNAL_EVENTS = [
  // The playback state.
  'statechange',
  // How fast the position is really moving.
  'motionchange',
  // More is known of the record.
  'detailschange',
  // A followed element has been given another source.
  'sourcechange',
  'settingschange',
  'enginechange',
  // It has come onto a page, or left it.
  'presencechange',
] as const;

export type PlayerEventType = PageEventType | (typeof INTERNAL_EVENTS)[number];

/** What a page can listen for. */
export type PageEventType = MediaEventType | StateEventType;

export interface PlayerEvent {
  readonly type: PlayerEventType;
  /** The player's, as it was when the event happened. */
  readonly fault?: Fault;
}

export const isForPages = (type: PlayerEventType): type is PageEventType =>
  !(INTERNAL_EVENTS as readonly string[]).includes(type);
