/** An angle as a function of time. Times are milliseconds on one clock; angles are unwrapped degrees. */
export interface Motion {
  readonly startsAt: number;
  readonly startAngle: number;
  readonly startRpm: number;
  /** For this long the speed changes evenly from `startRpm` to `rampRpm`. */
  readonly rampMs: number;
  readonly rampRpm: number;
  /** The steady speed after the ramp. */
  readonly rpm: number;
  /** Where the ramp ends; kept so that a swing lands exactly on its target. */
  readonly rampAngle: number;
  /** Degrees that are added to the ramp along an S-curve. */
  readonly eased?: number;
}

/** Degrees a second at 1 rpm. */
export const DEGREES_PER_SECOND = 6;
/** Degrees a millisecond at 1 rpm. */
export const DEGREES_PER_MS = 0.006;

/** A motor: from `startRpm` to `rpm` at constant torque, then steady. */
export const spin = (
  startsAt: number,
  startAngle: number,
  startRpm: number,
  rpm: number,
  rampMs: number,
): Motion => ({
  startsAt,
  startAngle,
  startRpm,
  rampMs,
  rampRpm: rpm,
  rpm,
  rampAngle: startAngle + ((startRpm + rpm) / 2) * rampMs * DEGREES_PER_MS,
});

export const hold = (angle: number): Motion => spin(0, angle, 0, 0, 0);

/** Whether it needs no clock to say where it is. */
export const isHold = (motion: Motion): boolean => motion.rpm === 0 && motion.rampMs === 0;

/** An arm: to `target` at `speedRpm`, where it stops. */
export function swing(startsAt: number, startAngle: number, target: number, speedRpm: number): Motion {
  const rpm = target < startAngle ? -speedRpm : speedRpm;
  const rampMs = (target - startAngle) / (rpm * DEGREES_PER_MS);
  return { startsAt, startAngle, startRpm: rpm, rampMs, rampRpm: rpm, rpm: 0, rampAngle: target };
}

export const settlesAt = (motion: Motion): number => motion.startsAt + motion.rampMs;

/** A needle: from its present speed to rest at `target`, after `ms`. It never sets off so fast that it would overshoot. */
export function easedSwing(
  startsAt: number,
  startAngle: number,
  startRpm: number,
  target: number,
  ms: number,
): Motion {
  const fastest = (3 * (target - startAngle)) / (ms * DEGREES_PER_MS);
  const rpm = startRpm / fastest > 1 ? fastest : startRpm;
  const eased = target - spin(startsAt, startAngle, rpm, 0, ms).rampAngle;
  return { startsAt, startAngle, startRpm: rpm, rampMs: ms, rampRpm: 0, rpm: 0, rampAngle: target, eased };
}

export function rpmAt(motion: Motion, time: number): number {
  const { startRpm, rampMs, eased = 0 } = motion;
  const elapsed = Math.max(0, time - motion.startsAt);
  if (elapsed >= rampMs) return motion.rpm;
  const done = elapsed / rampMs;
  return (
    startRpm +
    (motion.rampRpm - startRpm) * done +
    (6 * eased * done * (1 - done)) / (rampMs * DEGREES_PER_MS)
  );
}

export function angleAt(motion: Motion, time: number): number {
  const { startRpm, rampMs, eased = 0 } = motion;
  const elapsed = Math.max(0, time - motion.startsAt);
  if (elapsed >= rampMs) return motion.rampAngle + motion.rpm * (elapsed - rampMs) * DEGREES_PER_MS;
  const done = elapsed / rampMs;
  const meanRpm = startRpm + ((motion.rampRpm - startRpm) * done) / 2;
  return motion.startAngle + meanRpm * elapsed * DEGREES_PER_MS + eased * done * done * (3 - 2 * done);
}
