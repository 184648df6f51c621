import { MAX_RPM } from '../../attributes/quantities.js';
import type { Transport } from '../../audio/transport.js';
import { clamp, shortestTurn } from '../../math/numbers.js';
import { RECORD_DIAMETERS } from '../../math/record-sizes.js';
import { grooveRadius } from '../../math/tonearm.js';
import type { PivotArm } from '../pivot-arm/pivot-arm.js';
import type { SpinRecord } from '../spin-record/spin-record.js';
import { armAngleAt } from './layout.js';

/** Media clocks tick coarsely. Correcting less drift than this would show as a stutter. */
const DRIFT_SECONDS = 0.03;
const SWING_RPM = 10;
/** About the time between two `timeupdate` events. */
const UPDATE_SECONDS = 0.25;
/** A move of the arm below this is under half a pixel at the default size, and one above `SWING_DEGREES` is a journey, made lifted. */
const UNSEEN_DEGREES = 0.08;
const SWING_DEGREES = 2;

/** Makes the disc and the arm views of the audio's position. Between calls they run on the compositor. */
export class DeckMotion {
  #disc: SpinRecord;
  #arm: PivotArm;
  #lowering = 0;

  constructor(disc: SpinRecord, arm: PivotArm) {
    this.#disc = disc;
    this.#arm = arm;
  }

  turnDisc(transport: Transport, holdsStill: boolean): void {
    const disc = this.#disc;
    // After the last groove there is no position to follow, and the brake takes over.
    if (holdsStill || transport.ended || !transport.side) return disc.pause();
    const cutRpm = transport.side.details.rpm;
    const rpm = Math.min(MAX_RPM, cutRpm * transport.runningRate);
    const angle = transport.position * cutRpm * 6;
    const drifted = Math.abs(shortestTurn(angle - disc.angle)) > DRIFT_SECONDS * 6 * rpm;
    if (drifted || Math.abs(disc.velocity - 6 * rpm) > 1e-6) disc.follow(drifted ? angle : disc.angle, rpm);
  }

  moveArm(transport: Transport): void {
    const arm = this.#arm;
    const { side, paused, position, runningRate } = transport;
    const resting = !side || transport.ended || (paused && !position);
    const length = transport.live ? 0 : side?.starts.at(-1);
    const angleAt = (seconds: number): number =>
      resting
        ? 0
        : armAngleAt(
            grooveRadius(RECORD_DIAMETERS[side.details.size], length ? clamp(seconds / length, 0, 1) : 0),
          );
    const journey = Math.abs(angleAt(position) - arm.currentAngle);
    // Aimed at where the groove will be by the next update, so that it glides.
    const target = angleAt(position + runningRate * UPDATE_SECONDS);
    const distance = Math.abs(target - arm.currentAngle);

    if (journey > SWING_DEGREES) {
      Object.assign(arm, { angle: target, rpm: SWING_RPM });
      clearTimeout(this.#lowering);
      this.#lowering = setTimeout(
        () => {
          this.#lowering = 0;
          arm.lifted = transport.paused && arm.angle > 0;
        },
        (distance / SWING_RPM / 6) * 1000,
      );
    } else if (Math.abs(target - arm.angle) > UNSEEN_DEGREES || resting) {
      const rpm = this.#lowering
        ? SWING_RPM
        : distance > 3 * UNSEEN_DEGREES
          ? distance / UPDATE_SECONDS / 6
          : 0;
      Object.assign(arm, { angle: target, rpm });
    }
    arm.lifted = !!this.#lowering || (paused && !resting);
  }
}
