// What a router is given, so that it runs in Node too.
import type { Probe } from '../../tracks/read-options.js';
import type { MediaTransport, WorkletTransport } from '../transport.js';

export interface Clock {
  /** In milliseconds. */
  now(): number;
  /** Returns a function that calls it off. */
  after(ms: number, act: () => void): () => void;
}

export interface Device {
  readonly isPhone: boolean;
  readonly isHidden: boolean;
  /** Whether a media element can ramp its rate cleanly. */
  readonly rampsCleanly: boolean;
  /** Whether a spare media element is of use, to load the next track. */
  readonly loadsAhead: boolean;
  /** Whether each media element needs a gesture of its own. */
  readonly needsUnlocking: boolean;
}

export interface RouterParts {
  createMedia(onChange: () => void): MediaTransport;
  createWorklet(onChange: () => void): WorkletTransport;
  device(): Device;
  readonly clock: Clock;
  readonly probe: Probe;
  readonly ownElement?: Element;
}
