import { now } from '../../rotation/clock.js';

/** A poll gives whole seconds, and arrives late. More than this is someone's seek. */
const JUMP_SECONDS = 3;
/** A smaller correction is taken up over this long, so that the arm never runs backwards. */
const CATCH_UP_SECONDS = 2 * JUMP_SECONDS;

/** A position that is told now and then, and runs on by itself in between. */
export class RunningPosition {
  #told = 0;
  #since = 0;
  #isRunning = false;
  /** How far ahead of `#told` it was being shown. */
  #error = 0;

  get seconds(): number {
    return this.#told + this.#elapsed;
  }

  /** As `seconds`, without the steps of small corrections. */
  get shown(): number {
    return this.seconds + this.#error * Math.max(0, 1 - this.#elapsed / CATCH_UP_SECONDS);
  }

  get #elapsed(): number {
    return this.#isRunning ? (now() - this.#since) / 1000 : 0;
  }

  /** Returns whether that is a jump. */
  set(seconds: number): boolean {
    const isJump = Math.abs(seconds - this.seconds) > JUMP_SECONDS;
    this.#error = isJump || !this.#isRunning ? 0 : this.shown - seconds;
    this.#told = seconds;
    this.#since = now();
    return isJump;
  }

  setRunning(isRunning: boolean): void {
    if (isRunning === this.#isRunning) return;
    this.set(this.seconds);
    this.#isRunning = isRunning;
  }
}
