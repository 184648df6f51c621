/** The slipmat's friction, in speed a second: a backspin at eight times the speed lasts a second. */
const FRICTION = 8;
const FASTEST_THROW = 12;

/** `value`, moved by at most `step` towards `goal`. */
export const towards = (value: number, goal: number, step: number): number =>
  value < goal ? Math.min(goal, value + step) : Math.max(goal, value - step);

/** The speed of a record that no hand is on. */
export class Motor {
  speed = 0;
  /** The speed that it is on its way to. */
  target = 0;
  /** Whether the record slides on its mat after a throw. */
  isCoasting = false;
  private acceleration = Infinity;

  drive(speed: number, acceleration: number): void {
    this.target = speed;
    this.acceleration = acceleration;
  }

  throwAt(speed: number): void {
    this.speed = towards(0, speed, FASTEST_THROW);
    this.isCoasting = true;
  }

  /** The mat grips, and the record has the platter's speed. */
  endCoast(): void {
    if (this.isCoasting) this.speed = this.target;
    this.isCoasting = false;
  }

  advance(seconds: number): void {
    if (!this.isCoasting) {
      this.speed = towards(this.speed, this.target, this.acceleration * seconds);
      return;
    }
    const goal = this.speed < 0 ? 0 : this.target;
    this.speed = towards(this.speed, goal, FRICTION * seconds);
    if (this.speed === goal) this.endCoast();
  }
}
