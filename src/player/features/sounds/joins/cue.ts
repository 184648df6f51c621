import { READY_STATES } from '../../../engines/media.js';
import { sleep } from '../../../sleep.js';
import { originsOf, waitWhile } from '../handover.js';
import type { StandIn } from './stand-in.js';

/** What a media element takes to start, until it has been timed. */
export const USUAL_START_SECONDS = 0.08;

const REHEARSAL_MS = 180;
const REHEARSALS = 5;

/** A stand-in that waits at the start of a track. It is started in silence a few times, to learn how long that takes. */
export class Cue {
  readonly standIn: StandIn;
  readonly #start: number;
  readonly #timings: number[] = [];

  /** It rehearses for as long as `hasTime` says. */
  constructor(standIn: StandIn, start: number, hasTime: () => boolean) {
    this.standIn = standIn;
    this.#start = start;
    standIn.media.currentTime = start;
    void this.#rehearse(() => hasTime() && standIn.media.hasAttribute('src'));
  }

  get isReady(): boolean {
    const { readyState, paused, seeking } = this.standIn.media;
    return readyState >= READY_STATES.HAVE_FUTURE_DATA && paused && !seeking;
  }

  /** From `play()` to the sound. The median, since the first start can take much longer. */
  get startSeconds(): number {
    return [...this.#timings].sort((a, b) => a - b)[(this.#timings.length - 1) >> 1] ?? USUAL_START_SECONDS;
  }

  async #rehearse(hasTime: () => boolean): Promise<void> {
    const { standIn } = this;
    for (let round = 0; round < REHEARSALS; round++) {
      await waitWhile(() => hasTime() && !this.isReady);
      if (!hasTime()) return;
      const askedAt = performance.now() / 1000;
      standIn.play(1);
      await sleep(REHEARSAL_MS);
      const [origin] = await originsOf([() => standIn.clock() - this.#start], 1);
      if (origin > askedAt) this.#timings.push(origin - askedAt);
      standIn.media.pause();
      standIn.media.currentTime = this.#start;
    }
  }
}
