// What the renderers share that hand a motion to the compositor.
import { angleAt, type Motion, settlesAt } from '../../math/motion.js';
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

/** `startTime` is on the script's clock. Undefined if the element's frame has been removed. */
export function animateFrom(
  startTime: number,
  element: HTMLElement,
  keyframes: PropertyIndexedKeyframes,
  timing: KeyframeAnimationOptions,
): Animation | undefined {
  const view = element.ownerDocument.defaultView;
  if (!view) return undefined;
  const animation = element.animate(keyframes, timing);
  animation.startTime = startTime - clockOffset(view);
  return animation;
}
