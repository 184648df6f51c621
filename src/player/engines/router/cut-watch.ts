import type { Source } from '../../formats/source.js';
import { DECODE_ERROR } from '../../tracks/faults.js';
import type { Snapshot } from '../transport.js';
import { isRunning, type Load, type Wanted } from '../wanted.js';

/** At normal speed, a media element tells of its position several times in this. */
const LAST_SECONDS = 1;

const stopsShortOf = (seconds: number, { time, lastHeard = time }: Snapshot, { rate }: Wanted): boolean =>
  seconds - lastHeard > LAST_SECONDS * Math.max(1, rate);

/** In any of the ways that a cut shows, in a file that has opened. The worklet also finishes at the end of a range. */
function hasRunOut(active: Snapshot, wanted: Wanted): boolean {
  const { duration, activity, atEnd, seeking, error } = active;
  const rangeEnd = wanted.tracks.at(wanted.track)?.end ?? Infinity;
  if (!Number.isFinite(duration) || !stopsShortOf(rangeEnd, active, wanted)) return false;
  if (error !== undefined) return error === DECODE_ERROR || seeking;
  return activity === 'finished' || (atEnd && !seeking);
}

/**
 * Makes an error of the place where a file was cut short. Browsers jump from there to the end that it states, or fail a
 * seek past it as a network error. A whole file whose length was a guess jumps too, so the file itself has the last word.
 */
export class CutWatch {
  readonly #isIncomplete: (source: Source) => Promise<boolean>;
  readonly #onAnswer: () => void;
  readonly #inquiries = new WeakMap<Load, 'open' | 'closed'>();

  constructor(isIncomplete: (source: Source) => Promise<boolean>, onAnswer: () => void) {
    this.#isIncomplete = isIncomplete;
    this.#onAnswer = onAnswer;
  }

  /** Call it after each change of the transport that is active. */
  follow(active: Snapshot, wanted: Wanted): void {
    if (this.#isInDoubt(active, wanted) && !this.#inquiries.has(active.load)) void this.#inquire(active.load);
  }

  /** While it is in doubt, it waits where it was last heard. */
  snapshotOf(active: Snapshot, wanted: Wanted): Snapshot {
    const isAtCut = active.load.source?.isIncomplete && hasRunOut(active, wanted);
    if (!isAtCut && !this.#isInDoubt(active, wanted)) return active;
    const isWaiting = !isAtCut && isRunning(wanted);
    return {
      ...active,
      time: active.lastHeard ?? active.time,
      activity: isWaiting ? 'running' : 'stopped',
      isWaiting,
      error: isAtCut ? DECODE_ERROR : undefined,
      runningRate: 0,
      atEnd: false,
    };
  }

  #isInDoubt(active: Snapshot, wanted: Wanted): boolean {
    const { load, duration, error } = active;
    // That is true as it stands.
    if (error === DECODE_ERROR) return false;
    if (!load.source || load.source.isIncomplete || this.#inquiries.get(load) === 'closed') return false;
    return hasRunOut(active, wanted) && stopsShortOf(duration, active, wanted);
  }

  async #inquire(load: Load): Promise<void> {
    const source = load.source!;
    this.#inquiries.set(load, 'open');
    if (await this.#isIncomplete(source)) source.isIncomplete = true;
    this.#inquiries.set(load, 'closed');
    this.#onAnswer();
  }
}
