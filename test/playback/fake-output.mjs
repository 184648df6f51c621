/** An output that behaves as a media element does, with its reports held back until the test lets them through. */
export class FakeOutput {
  source;
  activity = 'stopped';
  time = 0;
  duration = NaN;
  broken = false;
  faded = false;
  looping = false;
  eventsOfLeaving = [];
  /** As a browser that blocks autoplay. */
  refusesToStart = false;
  /** Every `load`, to show what a track change costs. */
  loads = 0;
  #listener;
  #reports = [];
  #waitingStarts = [];

  get empty() {
    return !this.source;
  }

  get atEnd() {
    return this.time >= this.duration;
  }

  get runningRate() {
    return this.activity === 'running' && this.duration ? 1 : 0;
  }

  listen(listener) {
    this.#listener = listener;
  }

  load(source) {
    this.stop();
    Object.assign(this, { source, activity: 'stopped', time: 0, duration: NaN, broken: false });
    this.loads++;
    // A media element drops its old source's events.
    this.#reports = [];
  }

  seek(seconds) {
    if (!(seconds >= 0)) throw new TypeError(`Cannot seek to ${seconds}`);
    this.time = seconds > this.duration ? this.duration : seconds;
    if (this.activity === 'finished') this.activity = 'stopped';
  }

  start() {
    if (this.refusesToStart) return Promise.reject(new DOMException('Blocked', 'NotAllowedError'));
    if (this.broken || this.empty) return Promise.reject(new DOMException('No source', 'NotSupportedError'));
    if (this.atEnd) this.time = 0;
    this.activity = 'running';
    return new Promise((resolve, reject) => this.#waitingStarts.push({ resolve, reject }));
  }

  stop() {
    if (this.activity === 'running') this.activity = 'stopped';
    for (const { reject } of this.#waitingStarts.splice(0)) reject(new DOMException('Stopped', 'AbortError'));
  }

  fadeOut() {
    this.faded = true;
    this.stop();
  }

  fadeIn() {
    this.faded = false;
  }

  setLooping(looping) {
    this.looping = looping;
  }

  setAlarm() {}

  dispose() {
    this.stop();
  }

  // What the test does to it.

  /** Lets time pass: it loads, plays on, and may come to its end. */
  run(seconds) {
    if (this.empty || this.broken) return;
    this.duration = this.source.duration;
    this.time = Math.min(this.time, this.duration);
    if (this.activity !== 'running') return;
    for (const { resolve } of this.#waitingStarts.splice(0)) resolve();
    this.time = this.looping
      ? (this.time + seconds) % this.duration
      : Math.min(this.time + seconds, this.duration);
    this.#reports.push({ type: 'event', event: 'timeupdate' });
    if (!this.atEnd) return;
    this.activity = 'finished';
    this.#reports.push({ type: 'finished' });
  }

  fail(code) {
    if (this.empty) return;
    this.stop();
    this.activity = 'stopped';
    this.broken = true;
    this.#reports.push({ type: 'failed', code });
  }

  /** As the system's controls, or the page that owns the element, may do. */
  interfere(action) {
    if (action === 'stop') this.stop();
    else this.start().catch(() => {});
    this.#reports.push({ type: 'event', event: 'motionchange' });
  }

  deliverReports() {
    while (this.#reports.length) {
      const report = this.#reports.shift();
      // As in `MediaOutput`, an end that no longer holds is not passed on.
      if (report.type !== 'finished' || this.activity === 'finished') this.#listener(report);
    }
  }
}
