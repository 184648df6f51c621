import { Timer } from '../../../dom/own-window.js';
import { angleAt } from '../../../math/motion.js';
import { clamp } from '../../../math/numbers.js';
import { now } from '../../../rotation/clock.js';
import type { Rotation } from '../../../rotation/rotation.js';
import { placeAt, underMarker, type Wedge, wedgeAtPlace, type Wedges } from '../wedges/wedge.js';
import { directionOf, nextCrossing } from './crossings.js';

/** Thin wedges pass several at a time. The longest wait keeps a timer from overflowing. */
const WAIT_MS = { least: 4, most: 1e9 };
/** A computer that wakes from sleep hears of only the last so many. */
const MOST_OVERDUE = 10_000;

/** Tells of each wedge that comes under the marker, by one timer that is set for the next. */
export class Steps {
  readonly #wheel: Element;
  readonly #rotation: Rotation;
  readonly #onStep: (wedge: Wedge, direction: number) => void;
  readonly #timer: Timer;
  #wedges: Wedges = [];
  #place = 0;

  constructor(wheel: Element, rotation: Rotation, onStep: (wedge: Wedge, direction: number) => void) {
    this.#wheel = wheel;
    this.#rotation = rotation;
    this.#onStep = onStep;
    this.#timer = new Timer(wheel);
  }

  /** Call it after any change. With `jumps`, the wheel has got there without passing anything. */
  follow(wedges: Wedges, { jumps = false } = {}): void {
    const { motion } = this.#rotation;
    const time = now();
    const place = wedges.length > 0 ? placeAt(wedges, underMarker(angleAt(motion, time))) : 0;
    const wait = nextCrossing(motion, wedges, time) - time;
    if (wait === Infinity || !this.#wheel.isConnected) this.#timer.stop();
    else this.#timer.start(clamp(wait, WAIT_MS.least, WAIT_MS.most), () => this.follow(wedges));
    if (jumps || wedges !== this.#wedges) this.#jumpTo(wedges, place);
    // The clock can step back a little after a stall, and the wheel does not.
    else if (Math.sign(place - this.#place) !== directionOf(motion)) this.#walkTo(place);
  }

  #jumpTo(wedges: Wedges, place: number): void {
    const [last, next] = [wedgeAtPlace(this.#wedges, this.#place), wedgeAtPlace(wedges, place)];
    this.#wedges = wedges;
    this.#place = place;
    if (last && next && last.id !== next.id) this.#onStep(next, 0);
  }

  #walkTo(place: number): void {
    const wedges = this.#wedges;
    const from = clamp(this.#place, place - MOST_OVERDUE, place + MOST_OVERDUE);
    const way = Math.sign(place - from);
    // First, since a listener may bring about another call.
    this.#place = place;
    for (let passed = from; passed !== place; passed += way)
      this.#onStep(wedgeAtPlace(wedges, passed + way), -way);
  }
}
