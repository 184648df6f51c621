// Transports that do nothing until the test says so.
import { timeRangesOf } from '../../dist/esm/player/tracks/time-ranges.js';
import { isRunning, newSeek, NOTHING_WANTED, sourceOf } from '../../dist/esm/player/engines/wanted.js';

class FakeTransport {
  wanted = NOTHING_WANTED;
  activity = 'stopped';
  time = 0;
  readyState = 0;
  seeking = false;
  isBraking = false;
  arrivals = 0;
  played = [];
  /** As a browser that wants a gesture. */
  refuses = false;
  unlocks = 0;
  loads = 0;

  constructor(onChange) {
    this.onChange = onChange;
  }

  get source() {
    return sourceOf(this.wanted);
  }

  get snapshot() {
    const { activity, time, readyState, seeking, arrivals, error, ranOn } = this;
    const duration = readyState > 0 ? this.source.duration : NaN;
    const isWaiting = activity === 'running' && readyState < 3;
    const moves = this.isBraking || (activity === 'running' && !isWaiting);
    return {
      ...{ activity, time, duration, readyState, seeking, arrivals, error, ranOn, isWaiting },
      load: this.wanted.load,
      lastHeard: this.lastHeard,
      isStarved: isWaiting,
      runningRate: moves ? this.wanted.rate : 0,
      atEnd: activity !== 'running' && time >= duration,
      networkState: this.source ? 2 : 0,
      currentSrc: this.source?.src ?? '',
      hasSamples: readyState === 4,
      isCoasting: !!this.isCoasting,
    };
  }

  get ranges() {
    return { played: timeRangesOf(this.played) };
  }

  want(wanted) {
    const before = this.wanted;
    const isNewLoad = wanted.load !== before.load;
    const seek = newSeek(before, wanted);
    const { runningRate } = this.snapshot;
    this.wanted = wanted;
    if (isNewLoad) {
      Object.assign(this, { activity: 'stopped', time: 0, readyState: 0, seeking: false, error: undefined });
      this.played = [];
      this.loads++;
    }
    if (seek) this.seek(seek.seconds);
    if (wanted.motion !== before.motion || isNewLoad || seek)
      this.isBraking = wanted.motion === 'braking' && runningRate > 0 && !isNewLoad && !seek;
    if (!isRunning(wanted) && this.activity === 'running') this.activity = 'stopped';
    if (isRunning(wanted) && (isNewLoad || !isRunning(before)) && !this.refuses && !this.error)
      this.activity = 'running';
    this.isCoasting =
      this.activity === 'running' && (wanted.thrown !== undefined || (this.isCoasting && !seek));
  }

  seek(seconds) {
    if (!this.source) return;
    this.time = Math.min(seconds, this.source.duration);
    this.seeking = true;
    this.readyState = Math.min(this.readyState, 1);
    if (this.activity === 'finished') this.activity = 'stopped';
  }

  unlock() {
    this.unlocks++;
  }

  // What the test does to it.

  set(fields) {
    Object.assign(this, fields);
    this.onChange();
  }

  getData() {
    if (this.source && !this.error) this.set({ readyState: 4, seeking: false, arrivals: this.arrivals + 1 });
  }

  run(seconds) {
    if (this.snapshot.runningRate === 0) return;
    const time = Math.min(this.time + seconds, this.source.duration);
    this.played.push([this.time, time]);
    if (time === this.source.duration && this.activity === 'running') this.reachEnd();
    else this.set({ time, isBraking: false, isCoasting: false });
  }

  reachEnd() {
    if (this.wanted.loopsSource) this.set({ time: 0 });
    else this.set({ time: this.source.duration, activity: 'finished' });
  }

  /** As the system's controls may. */
  pauseFromOutside() {
    if (this.activity === 'running') this.set({ activity: 'stopped' });
  }
}

export class FakeMedia extends FakeTransport {
  can = { beRead: true, playFiles: true };

  get controls() {
    const { volume, muted, rate, crossOrigin, sinkId } = this.wanted;
    return { volume, muted, rate, crossOrigin, sinkId };
  }

  fail(error) {
    if (this.source) this.set({ error, activity: 'stopped', isBraking: false });
  }

  dispose() {
    this.want(NOTHING_WANTED);
  }
}

export class FakeWorklet extends FakeTransport {
  handMoves = [];
  hostsAsked = new Set();
  /** A test gives a source its `samples`. */
  access = {
    samplesOf: (source) => source.samples ?? 'exact',
    isWorthTrying: (source) => source.samples !== 'none',
    isLikely: (source) => source.samples !== 'none',
    askHost: (source) => this.hostsAsked.add(source),
  };

  warmUp() {}

  moveHand(seconds) {
    this.handMoves.push(seconds);
  }

  reachEnd() {
    const { tracks, track, loop } = this.wanted;
    const index = track + 1 < tracks.length ? track + 1 : loop ? 0 : -1;
    const source = tracks[index]?.source;
    if (!source || this.access.samplesOf(source) !== 'exact')
      return this.set({ time: this.source.duration, activity: 'finished' });
    if (source !== this.source) {
      this.wanted = { ...this.wanted, load: { source }, seek: undefined };
      this.played = [];
    }
    this.set({ time: 0, ranOn: { track: index } });
  }

  fail() {
    if (!this.source) return;
    this.source.samples = 'none';
    this.onChange();
  }
}
