import { isHeld, isRunning, NOTHING_WANTED, withChanges } from '../../dist/esm/player/engines/wanted.js';

/** An engine that behaves as a media element does, with its reports held back until the test lets them through. */
export class FakeEngine {
  source;
  activity = 'stopped';
  time = 0;
  duration = NaN;
  broken = false;
  wanted = NOTHING_WANTED;
  live = false;
  isNative = true;
  crossOrigin = null;
  can = { changeRate: true, changeVolume: true, mute: true, playFiles: true, beRead: false };
  /** As a browser that blocks autoplay. */
  refusesToStart = false;
  /** Every `load`, to show what a track change costs. */
  loads = 0;
  #started;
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
    return this.activity === 'running' && this.duration ? this.rate : 0;
  }

  get status() {
    return this;
  }

  get rate() {
    return this.wanted.rate;
  }

  get volume() {
    return this.wanted.volume;
  }

  get muted() {
    return this.wanted.muted;
  }

  get faded() {
    return isHeld(this.wanted);
  }

  want(changes) {
    const { volume, muted, rate } = this;
    const wanted = (this.wanted = withChanges(this.wanted, changes));
    if (changes.motion && !isRunning(wanted)) this.stop();
    if (changes.load) this.load(changes.load.source);
    if (changes.seek) this.seek(changes.seek.seconds);
    if (changes.motion && isRunning(wanted)) this.#started = this.start();
    if (wanted.volume !== volume || wanted.muted !== muted) this.fire('volumechange');
    if (wanted.rate !== rate) this.fire('ratechange');
    return [];
  }

  whenPlaying() {
    return this.#started;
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
    for (const event of ['seeking', 'timeupdate', 'seeked']) this.fire(event);
  }

  start() {
    if (this.refusesToStart) return Promise.reject(new DOMException('Blocked', 'NotAllowedError'));
    if (this.broken || this.empty) return Promise.reject(new DOMException('No source', 'NotSupportedError'));
    if (this.atEnd) this.time = 0;
    this.activity = 'running';
    return new Promise((resolve, reject) => this.#waitingStarts.push({ resolve, reject }));
  }

  stop(errorName = 'AbortError') {
    if (this.activity === 'running') this.activity = 'stopped';
    for (const { reject } of this.#waitingStarts.splice(0)) reject(new DOMException('Stopped', errorName));
  }

  dispose() {
    this.stop();
  }

  // What the test does to it.

  /** Lets time pass: it loads, plays on, and may come to its end. */
  run(seconds) {
    if (this.empty || this.broken) return;
    if (!this.duration) this.report({ type: 'measured' });
    this.duration = this.source.duration;
    this.time = Math.min(this.time, this.duration);
    if (this.activity !== 'running') return;
    for (const { resolve } of this.#waitingStarts.splice(0)) resolve();
    const time = this.time + seconds * this.rate;
    this.time = this.wanted.loopsSource ? time % this.duration : Math.min(time, this.duration);
    this.onAdvance();
    if (!this.atEnd) return;
    this.activity = 'finished';
    this.report({ type: 'finished' });
  }

  onAdvance() {
    this.fire('timeupdate');
  }

  report(report) {
    this.#reports.push(report);
  }

  fire(event) {
    this.report({ type: 'event', event });
  }

  fail(code) {
    if (this.empty) return;
    this.stop('NotSupportedError');
    this.activity = 'stopped';
    this.broken = true;
    this.report({ type: 'failed', code });
  }

  /** As the system's controls, or the page that owns the element, may do. */
  interfere(action) {
    if (action === 'stop') this.stop();
    else this.start().catch(() => {});
    this.fire('motionchange');
  }

  deliverReports() {
    while (this.#reports.length) {
      const report = this.#reports.shift();
      // As in `Reporter`, an end that no longer holds is not passed on.
      if (report.type !== 'finished' || this.activity === 'finished') this.#listener(report);
    }
  }
}
