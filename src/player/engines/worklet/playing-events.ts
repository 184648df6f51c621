import type { MediaEventType } from '../media-events.js';

export type PlayingEvent = MediaEventType | 'motionchange';

/** As media elements have it. */
const TIMEUPDATE_MS = 200;

/** Works out the events that a media element would have fired, from how the worklet is now and how it last was. */
export class PlayingEvents {
  isSeeking = false;
  readonly #due = new Set<PlayingEvent>();
  #flow?: 'waiting' | 'playing';
  #rate = 0;
  #lastTimeupdate = 0;

  add(...events: PlayingEvent[]): void {
    for (const event of events) this.#due.add(event);
  }

  beginSeek(): void {
    this.isSeeking = true;
    this.add('seeking');
  }

  /** It will say `playing` again. */
  interrupt(): void {
    this.#flow = undefined;
  }

  clear(): void {
    this.#due.clear();
  }

  take({ isRunning, isReady, rate }: { isRunning: boolean; isReady: boolean; rate: number }): PlayingEvent[] {
    const flow = isReady ? 'playing' : 'waiting';
    const now = performance.now();
    const hasComeToRest = !isRunning && rate === 0 && this.#rate !== 0;
    if (this.isSeeking && isReady) this.add('timeupdate', 'seeked');
    if (isRunning && flow !== this.#flow) this.add(flow);
    if (hasComeToRest || (rate !== 0 && now - this.#lastTimeupdate >= TIMEUPDATE_MS)) this.add('timeupdate');
    if (rate !== this.#rate) this.add('motionchange');

    const events = [...this.#due];
    if (this.#due.has('timeupdate')) this.#lastTimeupdate = now;
    this.isSeeking &&= !isReady;
    this.#flow = isRunning ? flow : undefined;
    this.#rate = rate;
    this.clear();
    return events;
  }
}
