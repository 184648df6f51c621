import { modulo } from './numbers.js';

export const DEFAULT_STACK_FPS = 15;
/** Fewer pictures than this do not show which way the disc turns. */
export const MIN_STACK_FRAMES = 3;

export interface FrameStack {
  /** Pictures in one turn; at least 1. */
  readonly frames: number;
  readonly stepDegrees: number;
  /** How long each picture shows. `frames` of these make exactly one turn. */
  readonly intervalMs: number;
}

/** Keeps 26.999999999999996, from 33⅓ rpm, from losing a frame. */
const ROUNDING = 1e-9;

/** Divides one turn into as many equal pictures as `fps` allows. */
export function frameStack(rpm: number, fps: number = DEFAULT_STACK_FPS): FrameStack {
  if (!(rpm && isFinite(rpm) && fps > 0 && isFinite(fps))) {
    throw new RangeError(
      'frameStack needs an rpm other than 0 and an fps above 0, not ' + rpm + ' and ' + fps,
    );
  }
  const periodMs = 60000 / Math.abs(rpm);
  const frames = Math.max(1, Math.floor((periodMs * fps) / 1000 + ROUNDING));
  return { frames, stepDegrees: 360 / frames, intervalMs: periodMs / frames };
}

/** The index of the last picture that a disc turning in the direction of `rpm` has reached. */
export function frameAt({ frames, stepDegrees }: FrameStack, degrees: number, rpm: number): number {
  const direction = rpm < 0 ? -1 : 1;
  return modulo(direction * Math.floor((direction * degrees) / stepDegrees + ROUNDING), frames);
}

/** Which of a turn's `frames` pictures is at an angle. Between two pictures it is not whole, and so finds none. */
export const frameIndex = (degrees: number, frames: number): number =>
  modulo(Number(((degrees * frames) / 360).toFixed(4)), frames);
