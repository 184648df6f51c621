// No silence between tracks.
import type { SoundHost } from '../sound-host.js';
import { AHEAD, Join, trackAcrossJoin } from './join.js';

export class Joiner {
  readonly #host: SoundHost;
  #isCrossing = false;

  constructor(host: SoundHost) {
    this.#host = host;
  }

  /** Call it as playback moves on. */
  lookAhead(): void {
    const { playback, coverable: engine } = this.#host;
    const { track, duration, time, state } = playback;
    const next = trackAcrossJoin(this.#host);
    if (this.#isCrossing || !engine || !track || !next || state.phase.name !== 'playing') return;
    const secondsLeft = (duration - time) / (engine.steadyRate ?? 1);
    if (!(secondsLeft < AHEAD.reading && secondsLeft > AHEAD.starting / 2) || next.source.failure) return;
    this.#isCrossing = true;
    void new Join(this.#host, engine, track, next).cross().finally(() => {
      this.#isCrossing = false;
    });
  }
}
