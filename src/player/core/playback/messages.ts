import type { Motion } from '../../engines/wanted.js';
import type { Fault } from '../../tracks/faults.js';
import type { Place, Side } from '../../tracks/side.js';
import type { Source } from '../../formats/source.js';
import type { PlaybackState } from './state.js';

/** What a person or a page asks for. */
export type Request =
  | { type: 'play' }
  /** As `play`, but a record that is still on its way leaves the player paused until it is on. */
  | { type: 'autoplay' }
  | { type: 'pause' }
  | { type: 'seek'; place: Place }
  /** To a track's start, even the current one's. A whole file is loaded afresh. */
  | { type: 'select'; track: number }
  /** Loads the current track afresh, and keeps the place. */
  | { type: 'reload' }
  /** To the start of this track, or near that to the one before. */
  | { type: 'previous' }
  /** To the track that would follow by itself. */
  | { type: 'next' }
  | { type: 'set-loop'; loop: boolean }
  | { type: 'pick-speed'; rpm: number | undefined }
  | { type: 'hold' }
  /** These three do nothing once a hold is over, so a gesture never carries over to another record. */
  | { type: 'move-hand'; place: Place }
  | { type: 'release'; play?: boolean }
  | { type: 'undo-hold' }
  /** Swaps the record, or takes it off. */
  | { type: 'put'; side: Side | undefined }
  /** The same record with other tracks. The sound is not disturbed, whichever of them it is now in. */
  | { type: 'edit'; side: Side }
  /** Another record, which someone else has put in the engine already. */
  | { type: 'adopt'; side: Side | undefined }
  /** The player has left the page. */
  | { type: 'remove' };

/** What has happened. */
export type Report =
  | { type: 'advanced' }
  | { type: 'finished' }
  | { type: 'ran-on'; track: number }
  | { type: 'failed'; code: number }
  | { type: 'diagnosed'; source: Source; fault: Fault }
  /** Something has been found wrong with the record, which plays on. */
  | { type: 'noted'; fault: Fault }
  /** The fault has been on show for long enough, under a record that plays. */
  | { type: 'fault-over' }
  /** A record is being tried out. A `put`, an `arrived` or an `offer-over` follows. */
  | { type: 'offered'; id: symbol; play: boolean }
  /** The record that a `play` has been waiting for. */
  | { type: 'arrived'; side: Side }
  | { type: 'offer-over'; fault: Fault | undefined };

export type Message = Request | Report;

/** What has to be done in the world to match a new state. */
export type Effect =
  | { type: 'load'; source: Source | undefined }
  /** In seconds into the source. */
  | { type: 'seek'; time: number }
  | { type: 'motion'; motion: Motion }
  | { type: 'diagnose'; source: Source; code: number };

/** The result of a transition. */
export interface Step {
  readonly state: PlaybackState;
  readonly effects: readonly Effect[];
}

export const move = (motion: Motion): Effect => ({ type: 'motion', motion });

export const step = (state: PlaybackState, ...effects: Effect[]): Step => ({ state, effects });

/** One step and then another, which starts from the first one's state. */
export function andThen(first: Step, next: (state: PlaybackState) => Step): Step {
  const second = next(first.state);
  return step(second.state, ...first.effects, ...second.effects);
}
