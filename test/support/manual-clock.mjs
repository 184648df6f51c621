/** Time and timers that move only when a test says so. */
export class ManualClock {
  time = 1000;
  /** How many timer and frame callbacks have run. */
  callbacks = 0;
  #timers = new Map();
  #lastId = 1e6;

  get pendingTimers() {
    return this.#timers.size;
  }

  setTimeout = (callback, delay = 0) => {
    this.#timers.set(++this.#lastId, { callback, dueAt: this.time + delay });
    return this.#lastId;
  };

  clearTimeout = (id) => this.#timers.delete(id);

  reset() {
    Object.assign(this, { time: 1000, callbacks: 0 });
    this.#timers.clear();
  }

  /** Moves on and runs each timer on time, or only the first `most` of them. */
  async advance(ms, most = Infinity) {
    const end = this.time + ms;
    for (let ran = 0; ran < most; ran++) {
      await this.letPromisesRun();
      const [id, next] = [...this.#timers].sort(([, a], [, b]) => a.dueAt - b.dueAt)[0] ?? [];
      if (!next || next.dueAt > end) break;
      this.#timers.delete(id);
      this.time = Math.max(this.time, next.dueAt);
      this.callbacks++;
      next.callback(this.time);
    }
    this.block(end - this.time);
  }

  /** Moves on with no script running, as when the main thread is busy. */
  block(ms) {
    this.time += ms;
  }

  /** Long enough for an event to reach an element, and for that to draw it. */
  async letPromisesRun() {
    for (let turn = 0; turn < 20; turn++) await undefined;
  }
}
