import { NETWORK_ERROR, NOT_SUPPORTED } from '../../tracks/faults.js';
import { type Range, rangesIn, timeRangesOf } from '../../tracks/time-ranges.js';
import { READY_STATES } from '../element/media.js';
import type { Ranges, Snapshot } from '../transport.js';

/** Makes one load look whole to the page, whichever transports have played it. */
export class Continuity {
  #played: Range[] = [];
  /** What the page goes on seeing until the transport that has taken over is in place. */
  #standIn?: Pick<Snapshot, 'duration' | 'currentSrc' | 'seeking' | 'atEnd'>;
  #isGivenUp = false;

  /** With all that the page sees just before. */
  changeOver({ readyState, duration, currentSrc, seeking, atEnd }: Snapshot, { played }: Ranges): void {
    this.#played = rangesIn(played);
    if (readyState > READY_STATES.HAVE_NOTHING)
      this.#standIn = { duration, currentSrc, seeking, atEnd: atEnd && !seeking };
  }

  /** For a seek of the page's, as against that of a changeover. */
  showSeek(): void {
    this.#standIn &&= { ...this.#standIn, seeking: true, atEnd: false };
  }

  /** The load fails, as the connection is lost. */
  giveUp(): void {
    this.#isGivenUp = true;
  }

  /** Call it after each change of the transport that is active. */
  follow({ seeking, readyState }: Snapshot): void {
    if (!seeking && readyState > READY_STATES.HAVE_NOTHING) this.#standIn = undefined;
  }

  snapshotOf(active: Snapshot): Snapshot {
    const readyState = Math.max(active.readyState, READY_STATES.HAVE_METADATA);
    const shown = this.#standIn ? { ...active, ...this.#standIn, readyState } : active;
    // A file that has just been playing, and cannot be opened again, is still audio.
    const isCutOff = active.error === NOT_SUPPORTED && this.#standIn && this.#played.length > 0;
    const error = this.#isGivenUp || isCutOff ? NETWORK_ERROR : active.error;
    if (error === undefined) return shown;
    return { ...shown, error, activity: 'stopped', runningRate: 0, seeking: false, isStarved: false };
  }

  rangesOf({ seekable, buffered, played }: Ranges): Ranges {
    return { seekable, buffered, played: timeRangesOf([...this.#played, ...rangesIn(played)]) };
  }
}
