// A lazy part: no silence between tracks.
import type { Stage } from '../sounds/sounds.js';
import { AHEAD, Join, trackAcrossJoin } from './join.js';

export class Joiner {
  readonly #stage: Stage;
  #isCrossing = false;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Call it as playback moves on. */
  lookAhead(): void {
    const { playback, coverable: output } = this.#stage;
    const { track, duration, time, state } = playback;
    const next = trackAcrossJoin(this.#stage);
    if (this.#isCrossing || !output || !track || !next || state.phase.name !== 'playing') return;
    const secondsLeft = (duration - time) / (output.steadyRate ?? 1);
    if (!(secondsLeft < AHEAD.reading && secondsLeft > AHEAD.starting / 2) || next.source.failure) return;
    this.#isCrossing = true;
    void new Join(this.#stage, output, track, next).cross().finally(() => {
      this.#isCrossing = false;
    });
  }
}
