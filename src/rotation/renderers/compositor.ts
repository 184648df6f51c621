// What the renderers share that hand a motion to the compositor.
import { angleAt, DEGREES_PER_MS, type Motion, rpmAt, settlesAt } from '../../math/motion.js';
import { clockOffset } from '../clock.js';

/** A ramp is planned this far ahead, and again halfway, so that a busy main thread does not stall it. */
const PLAN_MS = 3000;
/** One for each frame, so that even a short eased swing is a curve. */
const SAMPLES_PER_SECOND = 60;

export interface RampPlan {
  /** Evenly spread over `duration`. */
  angles: number[];
  duration: number;
  replanIn: number;
}

export function planRamp(motion: Motion, time: number, fps?: number): RampPlan {
  const remaining = settlesAt(motion) - time;
  const span = motion.rpm || fps ? PLAN_MS : Math.min(PLAN_MS, remaining);
  const count = Math.ceil((span * (fps ?? SAMPLES_PER_SECOND)) / 1000);
  const duration = fps ? (count * 1000) / fps : span;
  return {
    angles: Array.from({ length: count + 1 }, (_, index) =>
      angleAt(motion, time + (duration * index) / count),
    ),
    duration,
    replanIn: Math.min(remaining, Math.max(PLAN_MS / 2, duration / count)) + 1,
  };
}

/** Over less, the curve of a swing that turns back would be too steep to draw exactly. */
const LEAST_CURVE_DEGREES = 0.01;
/** Over more, a browser's single precision would miss by a hundredth of a degree. */
const MOST_CURVE_DEGREES = 36000;

/**
 * A way to rest as two keyframes and an easing, which cost the browser far less than many keyframes, and need no more script.
 * It is exact, since a ramp's angle is a cubic in time. Undefined for any other motion.
 */
export function curveToRest(
  motion: Motion,
  time: number,
): { angles: number[]; duration: number; easing: string } | undefined {
  const duration = settlesAt(motion) - time;
  const from = angleAt(motion, time);
  const degrees = motion.rampAngle - from;
  const distance = Math.abs(degrees);
  if (motion.rpm !== 0 || distance < LEAST_CURVE_DEGREES || distance > MOST_CURVE_DEGREES) return undefined;
  const slopeAt = (rpm: number): number => (rpm * DEGREES_PER_MS * duration) / degrees;
  const easing = `cubic-bezier(${1 / 3}, ${slopeAt(rpmAt(motion, time)) / 3}, ${2 / 3}, ${1 - slopeAt(motion.rampRpm) / 3})`;
  return { angles: [from, motion.rampAngle], duration, easing };
}

export type Timing = Pick<OptionalEffectTiming, 'duration' | 'iterations' | 'easing' | 'fill'>;

/**
 * `startTime` is on the script's clock. It takes over the element's `last` animation, which costs less than a new one.
 * Undefined if the element's frame has been removed.
 */
export function animateFrom(
  startTime: number,
  element: HTMLElement,
  keyframes: PropertyIndexedKeyframes,
  timing: Timing,
  last?: Animation,
): Animation | undefined {
  const view = element.ownerDocument.defaultView;
  if (!view) return undefined;
  const effect = last?.effect as KeyframeEffect | undefined;
  effect?.setKeyframes(keyframes);
  effect?.updateTiming({ iterations: 1, easing: 'linear', ...timing });
  const animation = last ?? element.animate(keyframes, timing);
  animation.startTime = startTime - clockOffset(view);
  // As a CSS animation would. A screenshot tool listens for it in each shadow root, which the event does not leave.
  element.dispatchEvent(new Event('animationstart', { bubbles: true }));
  return animation;
}
