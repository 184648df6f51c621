import { Hand } from './hand.js';
import { hasRoom, type Stretch } from './messages.js';
import { Motor, towards } from './motor.js';
import type { Path } from './reader.js';

/** The time that the record takes to stop when it is held, and to go on. The sound has no step in it, and so no click. */
const GRIP_SECONDS = 0.005;
const FADE_SECONDS = 0.005;
/** Below this speed the sound fades out, as a cartridge's does, so that rest is silence. */
const QUIET_SPEED = 0.1;
/** A hand's smoothing never quite comes to 0. */
const STILL_SPEED = 1e-4;
/** With less than this decoded in front of it, it stops. */
export const STOPPING_SECONDS = 0.02;

const loudnessAt = (speed: number): number =>
  Math.abs(speed) < STILL_SPEED ? 0 : Math.min(1, Math.abs(speed) / QUIET_SPEED);

/** Where the needle is on the tape, and how that changes from one frame to the next. */
export class Needle {
  /** In frames of the output. */
  position = 0;
  speed = 0;
  readonly motor = new Motor();
  /** While the record is held. */
  hand?: Hand;
  /** How much of the motor's speed the record has, from 0 to 1. The rest is the hand's. */
  private grip = 0;
  private handSpeed = 0;
  private gain = 0;
  private isAtOnset = false;
  private readonly rate: number;

  constructor(outputRate: number) {
    this.rate = outputRate;
  }

  get seconds(): number {
    return this.position / this.rate;
  }

  get isSilent(): boolean {
    return this.gain === 0;
  }

  jump(seconds: number, isOnset: boolean): void {
    this.position = seconds * this.rate;
    this.isAtOnset = isOnset;
    this.grip = 0;
    this.motor.endCoast();
  }

  /** With no ramp, it starts and stops as it does for a hand. */
  drive(speed: number, acceleration: number): void {
    const { motor } = this;
    const cutsSound = acceleration === Infinity && speed === 0 && !this.isSilent;
    if (acceleration === Infinity && motor.speed === 0) this.grip = 0;
    if (acceleration === Infinity && speed === 0) motor.isCoasting = false;
    motor.drive(speed, cutsSound ? Math.max(1, Math.abs(motor.speed)) / GRIP_SECONDS : acceleration);
  }

  hold(): void {
    this.hand = new Hand();
    this.motor.endCoast();
  }

  release(thrown?: number): void {
    this.hand = undefined;
    if (thrown !== undefined) this.motor.throwAt(thrown);
  }

  /** Fills `path` and `gains` with the next frames. `drift` is added to each step at speed 1, and `mustStop` brings silence. */
  advance(
    { time, stretch, drift, mustStop }: { time: number; stretch: Stretch; drift: number; mustStop: boolean },
    path: Path,
    gains: Float32Array,
  ): void {
    const { motor, hand, rate } = this;
    const first = stretch.isFirst ? stretch.from * rate : -Infinity;
    const last = stretch.isLast ? stretch.to * rate : Infinity;
    const direction = hand ? this.speed : motor.speed || motor.target;
    const canSound = !mustStop && hasRoom(stretch, this.seconds, direction, STOPPING_SECONDS);
    const isDriven = canSound && !hand;
    if (hand && this.isSilent) this.position += hand.settle(time) * rate;
    if (motor.speed < 0 && (this.position <= first || (!canSound && this.isSilent))) motor.endCoast();
    // A start waits for its samples, so that it is heard. A stop does not.
    const motorRuns = isDriven || hand !== undefined || motor.target === 0;

    for (let frame = 0; frame < gains.length; frame++) {
      if (motorRuns) motor.advance(1 / rate);
      if (hand) this.handSpeed = hand.advance(time + frame / rate, 1 / rate);
      else if (this.grip === 1 || this.isSilent) this.handSpeed = 0;
      const isOnset = this.isAtOnset && isDriven && motor.speed !== 0;
      this.grip = isOnset ? 1 : towards(this.grip, isDriven ? 1 : 0, 1 / (GRIP_SECONDS * rate));
      const speed = this.grip * motor.speed + (1 - this.grip) * this.handSpeed;
      const isAtEnd = speed > 0 ? this.position >= last : this.position <= first;
      this.speed = isAtEnd ? 0 : speed;
      const loudness = mustStop || (hand && !canSound) ? 0 : loudnessAt(this.speed);
      this.gain = isOnset ? loudness : towards(this.gain, loudness, 1 / (FADE_SECONDS * rate));
      this.isAtOnset &&= this.speed === 0;

      path.positions[frame] = this.position;
      path.speeds[frame] = this.speed;
      gains[frame] = this.gain;
      this.position += this.speed === 1 ? 1 + drift : this.speed;
    }
  }
}
