import { DEGREES_PER_SECOND } from '../../../math/motion.js';
import { Drive } from '../../../rotation/drive.js';
import type { Rotation } from '../../../rotation/rotation.js';
import type { OptionList } from '../wedges/option-list.js';
import { underMarker, type Wedge, wedgeAt } from '../wedges/wedge.js';
import { draw, mayWin } from './draw.js';

export type Winner = string | number;

type Wheel = Element & { rpm: number; spinDown: number };

type Phase =
  { name: 'waiting' } | { name: 'landing'; on: Wedge; wanted?: string } | { name: 'failing'; error: unknown };

interface Spin {
  phase: Phase;
  readonly promise: Promise<string>;
  resolve(value: string): void;
  reject(error: unknown): void;
}

export interface SpinnerOwner {
  readonly list: OptionList;
  holdsStill(): boolean;
  /** A spin has begun or ended, or has another motion. */
  onChange(): void;
  /** The wheel has stopped. What the page does now may still change the result. */
  onRest(): void;
  onResult(winner: Wedge): void;
}

const isPromise = (winner: unknown): winner is PromiseLike<Winner> =>
  typeof (winner as PromiseLike<Winner> | undefined)?.then === 'function';

function createSpin(): Spin {
  let settlers!: Pick<Spin, 'resolve' | 'reject'>;
  const promise = new Promise<string>((resolve, reject) => {
    settlers = { resolve, reject };
  });
  return { phase: { name: 'waiting' }, promise, ...settlers };
}

/** Takes a wheel through a spin, by switching a record's drive on, and off again with the winner as its stop. */
export class Spinner {
  readonly drive: Drive;
  readonly #wheel: Wheel;
  readonly #rotation: Rotation;
  readonly #owner: SpinnerOwner;
  readonly #motor = { isOn: false, rpm: 0, spinUp: 0, spinDown: 0, stopAt: undefined as number | undefined };
  #spin?: Spin;

  constructor(wheel: Wheel, rotation: Rotation, owner: SpinnerOwner) {
    this.#wheel = wheel;
    this.#rotation = rotation;
    this.#owner = owner;
    this.drive = new Drive(wheel, rotation, {
      settings: this.#motor,
      isMotorOn: () => this.#motor.isOn,
      holdsStill: () => owner.holdsStill(),
      onSettled: () => this.#onRest(),
    });
  }

  get isSpinning(): boolean {
    return !!this.#spin;
  }

  /** The angle on the face that will be under the marker at rest. Until that is known, the one that is there now. */
  get restingPlace(): number {
    const { motion, angle } = this.#rotation;
    return underMarker(motion.rpm ? angle : motion.rampAngle);
  }

  /** A call that cannot have a winner changes nothing. Any other takes over from the spin that is running. */
  spin(winner?: Winner | PromiseLike<Winner>): Promise<string> {
    const wanted = winner === undefined || isPromise(winner) ? undefined : String(winner);
    if (!this.#owner.list.wedges.some((wedge) => mayWin(wedge, wanted)))
      return Promise.reject(this.#explain(wanted));
    // As with an animation's `finished`, only those who wait for it need to hear.
    this.#spin?.promise.catch(() => {});
    this.#spin?.reject(new DOMException('A later spin() took over.', 'AbortError'));
    const spin = createSpin();
    this.#spin = spin;
    if (isPromise(winner)) this.#await(spin, winner);
    else this.#land(spin, wanted);
    return spin.promise;
  }

  /** Call it when the wedges have changed. A winner that is still there has kept its place. */
  checkWinner(): void {
    const spin = this.#spin;
    if (spin?.phase.name !== 'landing') return;
    const { on, wanted } = spin.phase;
    const wedge = wedgeAt(this.#owner.list.wedges, this.restingPlace);
    if (wedge?.id !== on.id || !mayWin(wedge, wanted)) this.#land(spin, wanted);
  }

  #await(spin: Spin, winner: PromiseLike<Winner>): void {
    this.#runMotor();
    Promise.resolve(winner).then(
      (value) => this.#spin === spin && this.#land(spin, String(value)),
      (error: unknown) => this.#spin === spin && this.#fail(spin, error),
    );
  }

  #land(spin: Spin, wanted: string | undefined): void {
    const landing = draw(this.#owner.list.wedges, wanted);
    if (!landing) return this.#fail(spin, this.#explain(wanted));
    spin.phase = { name: 'landing', on: landing.wedge, wanted };
    this.#runMotor();
    Object.assign(this.#motor, { isOn: false, stopAt: underMarker(landing.degrees) });
    this.drive.update();
  }

  /** It coasts, which is over too soon to look like a draw. */
  #fail(spin: Spin, error: unknown): void {
    spin.phase = { name: 'failing', error };
    Object.assign(this.#motor, { isOn: false, stopAt: undefined });
    this.drive.letGo(this.#rotation.rpm * DEGREES_PER_SECOND);
    this.#owner.onChange();
  }

  /** A wheel that is already turning keeps its direction, and any higher speed. */
  #runMotor(): void {
    const { rpm, spinDown } = this.#wheel;
    const present = this.#rotation.rpm;
    const speed = Math.max(Math.abs(present), Math.abs(rpm));
    Object.assign(this.#motor, { isOn: true, rpm: Math.sign(present || rpm) * speed, spinDown });
    this.drive.update();
    this.#owner.onChange();
  }

  #onRest(): void {
    const phase = this.#spin?.phase;
    this.#owner.onRest();
    const { wedges } = this.#owner.list;
    const spin = this.#spin;
    if (!spin || spin.phase !== phase) return;
    this.#spin = undefined;
    this.#motor.stopAt = undefined;
    this.#owner.onChange();
    if (phase.name === 'failing') return spin.reject(phase.error);
    // Read off the marker, so that the two cannot differ.
    const winner = wedgeAt(wedges, this.restingPlace)!;
    spin.resolve(winner.value);
    this.#owner.onResult(winner);
  }

  #explain(wanted: string | undefined): RangeError {
    const { options, refusal } = this.#owner.list;
    const those = wanted === undefined ? '' : ` with the value "${wanted}"`;
    const isThere = options.some(({ value }) => wanted === undefined || value === wanted);
    const cause = isThere
      ? `has no winner: every option${those} is disabled, hidden or of weight 0.`
      : `has no option${those}.`;
    return new RangeError(`<${this.#wheel.localName}> ${refusal || cause}`);
  }
}
