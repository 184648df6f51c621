import { FakeEngine } from './fake-engine.mjs';

const STEP_MS = 10;
const TIMEUPDATE_MS = 250;
const NOT_SUPPORTED = 4;
/** Of the tests' WAV files. */
const [HEADER_BYTES, BYTES_PER_SECOND] = [44, 32_000];
/** As long as every MP3 and FLAC file that the tests make. */
const OTHER_SECONDS = 2;

/** A tone's length is in its name, so that nothing need be fetched. Undefined for what would not play. */
async function lengthAt(src) {
  const [, named] = /tone-([\d.]+)\.wav/.exec(src) ?? [];
  if (named) return Number(named);
  const response = await fetch(src).catch(() => undefined);
  const file = response?.ok ? await response.blob() : new Blob();
  const head = await file.slice(0, 4).text();
  if (head === 'RIFF') return (file.size - HEADER_BYTES) / BYTES_PER_SECOND;
  return /^(ID3|fLaC)/.test(head) ? OTHER_SECONDS : undefined;
}

async function measure(source) {
  for (const { src } of source.formats ?? [source]) {
    const duration = await lengthAt(src);
    if (duration) return void Object.assign(source, { src, duration });
  }
  return NOT_SUPPORTED;
}

/** A fake engine that loads and reports by itself, and plays by the timers: on a controlled clock, only as that moves. */
export class TimedEngine extends FakeEngine {
  probe = {
    measure,
    canPlayType: () => false,
    converts: () => false,
  };
  #timer;
  #playedMs = 0;

  load(source) {
    super.load(source);
    if (source) void this.#open(source, this.loads);
  }

  start() {
    const started = super.start();
    this.fire('motionchange');
    if (this.duration) this.run(0);
    this.#wait();
    return started;
  }

  stop(...args) {
    super.stop(...args);
    clearTimeout(this.#timer);
  }

  report(report) {
    super.report(report);
    queueMicrotask(() => this.deliverReports());
  }

  onAdvance() {
    if (this.#playedMs % TIMEUPDATE_MS === 0 || this.atEnd) super.onAdvance();
  }

  async #open(source, loads) {
    const code = await measure(source);
    if (loads !== this.loads) return;
    if (code) return this.fail(code);
    this.run(0);
    this.fire('durationchange');
  }

  #wait() {
    clearTimeout(this.#timer);
    if (this.activity !== 'running') return;
    this.#timer = setTimeout(() => {
      this.#playedMs += STEP_MS;
      if (this.duration) this.run(STEP_MS / 1000);
      this.#wait();
    }, STEP_MS);
  }
}
