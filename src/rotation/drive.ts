import { MAX_RPM } from '../attributes/quantities.js';
import { DEGREES_PER_SECOND, hold, type Motion, settlesAt, spin } from '../math/motion.js';
import { coastMs, type Motor, motorMs } from '../math/motor.js';
import { clamp } from '../math/numbers.js';
import { brakeTo, coastTo, nearestStop, type Stops, type Turning } from '../math/stopping.js';
import { Arrival } from './arrival.js';
import { now } from './clock.js';
import type { Rotation } from './rotation.js';

export type DriveSettings = Motor & { stopAt?: number; stopStep?: number; friction?: number };

export interface DriveOwner {
  readonly settings: DriveSettings;
  /** Whether the page wants it to turn, though a pointer or reduced motion may hold it. */
  isMotorOn(): boolean;
  holdsStill(): boolean;
  onSettled(): void;
}

/** Gives a disc its motion: the motor, the brake, a throw, and where it comes to rest. */
export class Drive {
  readonly #settings: DriveSettings;
  readonly #rotation: Rotation;
  readonly #owner: DriveOwner;
  readonly #arrival: Arrival;
  #wasOn = false;
  /** Since it last settled. */
  #hasMoved = false;
  #lastStops?: Stops;

  constructor(element: Element, rotation: Rotation, owner: DriveOwner) {
    this.#settings = owner.settings;
    this.#rotation = rotation;
    this.#owner = owner;
    this.#arrival = new Arrival(element, rotation, () => {
      this.#hasMoved = false;
      owner.onSettled();
    });
  }

  /** Undefined if it may rest anywhere. */
  get stops(): Stops | undefined {
    const { stopAt, stopStep } = this.#settings;
    return (stopAt ?? stopStep) === undefined ? undefined : { at: stopAt ?? 0, step: stopStep };
  }

  get #turning(): Turning {
    return { time: now(), angle: this.#rotation.angle, rpm: this.#rotation.rpm };
  }

  get #msLeft(): number {
    return Math.max(0, settlesAt(this.#rotation.motion) - now());
  }

  /** Follows the settings. Not for while a pointer holds it. */
  update(): void {
    const { stops } = this;
    const { motion } = this.#rotation;
    const isOn = this.#owner.isMotorOn();
    const hasOtherStops = stops?.at !== this.#lastStops?.at || stops?.step !== this.#lastStops?.step;
    const rpm = isOn ? this.#settings.rpm : 0;
    if (this.#owner.holdsStill()) this.#skipToEnd(motion.rpm ? hold(this.#rotation.angle) : motion);
    else if (stops && !isOn && this.#wasOn) this.#brake(stops);
    else if (rpm !== motion.rpm) this.#changeSpeed(rpm);
    else if (hasOtherStops && !isOn) this.#aimAgain();
    this.#lastStops = stops;
    this.noteMotor();
  }

  /** Call it when the motor may be switched on and off again before the next update. */
  noteMotor(): void {
    this.#wasOn = this.#owner.isMotorOn();
    this.#hasMoved ||= this.#wasOn;
    if (this.#hasMoved && !this.#wasOn) this.#arrival.expect();
    else this.#arrival.cancel();
  }

  /** It goes on from there as it was going. */
  jumpTo(degrees: number): void {
    const { motion, rpm } = this.#rotation;
    const msLeft = this.#msLeft;
    this.#rotation.pose = degrees;
    this.#rotation.motion = spin(now(), degrees, rpm, motion.rpm, msLeft);
    if (motion.rpm !== 0 || msLeft === 0) return;
    this.#aimAgain();
    this.#arrival.expect();
  }

  /** At once, and with no regard for stops. */
  follow(degrees: number, rpm: number): void {
    this.#rotation.motion = spin(now(), degrees, rpm, rpm, 0);
    this.noteMotor();
  }

  /** For a pointer. */
  holdAt(degrees: number): void {
    this.#hasMoved ||= degrees !== this.#rotation.angle;
    this.#rotation.motion = hold(degrees);
    this.#arrival.cancel();
  }

  /** Stops it where it is. Returns a function that holds it so many degrees from there. */
  grab(): (degrees: number) => void {
    const start = this.#rotation.angle;
    this.holdAt(start);
    return (degrees) => this.holdAt(start + degrees);
  }

  /** `velocity` is in degrees a second. */
  letGo(velocity: number): void {
    const { time, angle } = this.#turning;
    const rpm = clamp(velocity / DEGREES_PER_SECOND, -MAX_RPM, MAX_RPM);
    const target = this.#owner.isMotorOn() ? this.#settings.rpm : 0;
    const ms = coastMs(rpm, target, this.#settings.friction);
    const stops = target === 0 && this.#hasMoved ? this.stops : undefined;
    const motion = stops ? coastTo(stops, { time, angle, rpm }, ms) : spin(time, angle, rpm, target, ms);
    if (this.#owner.holdsStill()) this.#skipToEnd(motion);
    else this.#rotation.motion = motion;
    this.#lastStops = this.stops;
    this.noteMotor();
  }

  #changeSpeed(target: number): void {
    const { time, angle, rpm } = this.#turning;
    this.#rotation.motion = spin(time, angle, rpm, target, motorMs(rpm, target, this.#settings));
  }

  #brake(stops: Stops): void {
    const { rpm: motorRpm, spinUp, spinDown } = this.#settings;
    const turning = this.#turning;
    // It has only just been switched on, and a motor with no `spin-up` is at full speed at once.
    if (this.#rotation.motion.rpm === 0 && spinUp === 0) turning.rpm = motorRpm;
    this.#rotation.motion = brakeTo(stops, turning, spinDown, motorRpm);
  }

  /** For one that is on its way to rest. */
  #aimAgain(): void {
    const { stops } = this;
    if (stops && this.#msLeft > 0)
      this.#rotation.motion = brakeTo(stops, this.#turning, this.#msLeft, this.#settings.rpm);
  }

  /** Under reduced motion it stays where it is, unless it is due at a stop. */
  #skipToEnd({ rampAngle }: Motion): void {
    const stops = this.#hasMoved && !this.#owner.isMotorOn() ? this.stops : undefined;
    this.#rotation.motion = hold(stops ? nearestStop(stops, rampAngle) : this.#rotation.angle);
  }
}
