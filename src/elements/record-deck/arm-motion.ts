import { MAX_RPM } from '../../attributes/quantities.js';
import { DEGREES_PER_SECOND } from '../../math/motion.js';
import { clamp } from '../../math/numbers.js';
import { RECORD_DIAMETERS } from '../../math/record-sizes.js';
import { grooveRadius } from '../../math/tonearm.js';
import type { PivotArm } from '../pivot-arm/pivot-arm.js';
import { type DeckState, lengthOfSide } from './deck-state.js';
import { armAngleAt } from './layout.js';

/** The picture is to be brought up to date for each second of the side, and at most this much later. */
const LATENESS_SECONDS = 0.25;
/** A pixel at the default size. A shorter move is one step, since a glide would look no different. */
const PIXEL_DEGREES = 0.2;
/** A longer move is a swing, made with the arm lifted. */
const SWING_DEGREES = 2;
const SWING_RPM = 10;

const isOnRest = ({ record, status, position }: DeckState): boolean =>
  !record || status === 'ended' || (status === 'paused' && position === 0);

function angleAt(state: DeckState, position: number): number {
  const { record, live } = state;
  if (!record || isOnRest(state)) return 0;
  const length = live ? 0 : lengthOfSide(record);
  const progress = length > 0 ? clamp(position / length, 0, 1) : 0;
  return armAngleAt(grooveRadius(RECORD_DIAMETERS[record.size], progress));
}

/** Keeps the stylus on the groove of the state. Between calls the arm runs on the compositor. */
export class ArmMotion {
  readonly #arm: PivotArm;
  readonly #onLanding: () => void;
  /** Set while the arm swings. */
  #landingTimer?: number;

  /** `onLanding` is to call `follow` again. */
  constructor(arm: PivotArm, onLanding: () => void) {
    this.#arm = arm;
    this.#onLanding = onLanding;
  }

  follow(state: DeckState): void {
    const arm = this.#arm;
    const groove = angleAt(state, state.position);
    const distance = Math.abs(groove - arm.currentAngle);
    if (distance > SWING_DEGREES || this.#landingTimer !== undefined) this.#swing(groove, distance);
    else this.#track(state, groove);
    arm.lifted = this.#landingTimer !== undefined || (state.status === 'paused' && !isOnRest(state));
  }

  stop(): void {
    clearTimeout(this.#landingTimer);
    this.#landingTimer = undefined;
  }

  #swing(target: number, distance: number): void {
    this.#moveTo(target, SWING_RPM);
    this.stop();
    const land = (): void => {
      this.stop();
      this.#onLanding();
    };
    this.#landingTimer = setTimeout(land, (1000 * distance) / (SWING_RPM * DEGREES_PER_SECOND));
  }

  /** Aims at where the groove will be by the next call. */
  #track(state: DeckState, groove: number): void {
    const { record, position, rate } = state;
    const ahead = Math.min(1 + rate * LATENESS_SECONDS, lengthOfSide(record) - position);
    const target = rate > 0 ? angleAt(state, position + ahead) : groove;
    if (Math.abs(target - groove) < PIXEL_DEGREES) return this.#moveTo(groove, 0);
    const degreesPerSecond = Math.abs(target - this.#arm.currentAngle) / (ahead / rate);
    this.#moveTo(target, Math.min(MAX_RPM, degreesPerSecond / DEGREES_PER_SECOND));
  }

  /** At 0 rpm it is there at once. */
  #moveTo(angle: number, rpm: number): void {
    this.#arm.angle = angle;
    this.#arm.rpm = rpm;
  }
}
