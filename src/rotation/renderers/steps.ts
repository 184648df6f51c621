import { frameStack, type FrameStack, MIN_STACK_FRAMES } from '../../math/frame-stack.js';
import { angleAt, DEGREES_PER_MS, type Motion } from '../../math/motion.js';

/** The pictures of a steady motion at a limited rate. Every renderer steps through these same angles. */
export interface Steps extends FrameStack {
  /** After this many turns the pictures repeat. */
  turns: number;
  /** When the next picture is due, and its angle. */
  nextAt: number;
  nextAngle: number;
}

export function stepsOf(motion: Motion, fps: number, time: number): Steps {
  const { rpm } = motion;
  // Too fast for a stack: spread the pictures over a minute's turns, which shows the true angle at `fps`.
  const turns = frameStack(rpm, fps).frames < MIN_STACK_FRAMES ? Math.ceil(Math.abs(rpm)) + 1 : 1;
  const stack = frameStack(rpm / turns, fps);
  const step = stack.stepDegrees * turns * Math.sign(rpm);
  const angle = angleAt(motion, time);
  const nextAngle = (Math.floor(angle / step + 1e-6) + 1) * step;
  return {
    ...stack,
    stepDegrees: step,
    turns,
    nextAngle,
    nextAt: time + (nextAngle - angle) / (rpm * DEGREES_PER_MS),
  };
}
