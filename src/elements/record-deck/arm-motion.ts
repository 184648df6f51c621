import { MAX_RPM } from '../../attributes/quantities.js';
import { DEGREES_PER_SECOND } from '../../math/motion.js';
import { clamp } from '../../math/numbers.js';
import { diametersOf } from '../../math/record-sizes.js';
import { grooveRadius } from '../../math/tonearm.js';
import { Timer } from '../../dom/own-window.js';
import type { PivotArm } from '../pivot-arm/pivot-arm.js';
import { type DeckState, lengthOfSide } from './deck-state.js';
import { armAngleAt } from './layout.js';

/** The picture is to be brought up to date for each second of the side, and at most this much later. */
const LATENESS_SECONDS = 0.25;
/** A pixel at the default size. The arm tracks in steps of about this, since finer ones would look no different. */
const PIXEL_DEGREES = 0.2;
/** A longer move is a swing, made with the arm lifted. */
const SWING_DEGREES = 2;
const SWING_RPM = 10;
const LIFT_MS = 600;
const MAX_FPS = 60;

const isOnRest = ({ record, status, position }: DeckState): boolean =>
  !record || status === 'ended' || (status === 'paused' && position === 0);

function angleAt(state: DeckState, position: number): number {
  const { record, live } = state;
  if (!record || isOnRest(state)) return 0;
  const length = live ? 0 : lengthOfSide(record);
  const progress = length > 0 ? clamp(position / length, 0, 1) : 0;
  return armAngleAt(grooveRadius(diametersOf(record), progress));
}

/** Keeps the stylus on the groove of the state. Between calls the arm runs on the compositor. */
export class ArmMotion {
  readonly #arm: PivotArm;
  readonly #onLanding: () => void;
  /** Runs while the arm swings. */
  readonly #landing: Timer;
  #staysUpUntil = 0;

  /** `onLanding` is to call `follow` again. */
  constructor(arm: PivotArm, onLanding: () => void) {
    this.#arm = arm;
    this.#onLanding = onLanding;
    this.#landing = new Timer(arm);
  }

  follow(state: DeckState): void {
    const arm = this.#arm;
    const groove = angleAt(state, state.position);
    const distance = Math.abs(groove - arm.currentAngle);
    if (distance > SWING_DEGREES || this.#landing.isRunning) this.#swing(groove, distance);
    else this.#track(state, groove);
    arm.lifted = this.#landing.isRunning || (state.status === 'paused' && !isOnRest(state));
  }

  lift(): void {
    this.#staysUpUntil = performance.now() + LIFT_MS;
    this.#landIn(0);
  }

  stop(): void {
    this.#landing.stop();
  }

  #swing(target: number, distance: number): void {
    this.#moveTo(target, { rpm: SWING_RPM });
    this.#landIn((1000 * distance) / (SWING_RPM * DEGREES_PER_SECOND));
  }

  #landIn(ms: number): void {
    this.#landing.start(Math.max(ms, this.#staysUpUntil - performance.now()), this.#onLanding);
  }

  /** Aims at where the groove will be by the next call. */
  #track(state: DeckState, groove: number): void {
    const { record, position, rate } = state;
    const ahead = Math.min(1 + rate * LATENESS_SECONDS, lengthOfSide(record) - position);
    const movesInASecond = Math.abs(angleAt(state, position + 1) - groove);
    if (rate <= 0 || ahead <= 0 || movesInASecond <= PIXEL_DEGREES) return this.#step(groove);
    const target = angleAt(state, position + ahead);
    const degreesPerSecond = Math.abs(target - this.#arm.currentAngle) / (ahead / rate);
    this.#moveTo(target, {
      rpm: Math.min(MAX_RPM, degreesPerSecond / DEGREES_PER_SECOND),
      fps: clamp(degreesPerSecond / PIXEL_DEGREES, 1, MAX_FPS),
    });
  }

  /** Each new angle repaints the arm, so a move that nobody could see waits. The rest is met exactly. */
  #step(target: number): void {
    const unseen = Math.abs(target - this.#arm.angle) < PIXEL_DEGREES / 3;
    if (!unseen || target === 0) this.#moveTo(target, { rpm: 0 });
  }

  /** At 0 rpm it is there at once. */
  #moveTo(angle: number, { rpm, fps }: { rpm: number; fps?: number }): void {
    this.#arm.angle = angle;
    this.#arm.rpm = rpm;
    this.#arm.fps = fps;
  }
}
