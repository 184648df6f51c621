import { now } from './clock.js';

/** Draws for `time`, and returns when it wants to be called again: Infinity for never. */
export type Tick = (time: number) => number;

/** The one timer of everything that script has to step. It runs only while something is due. */
const dueTimes = new Map<Tick, number>();
let wakesAt = Infinity;
let timer: number;
let frame: number;

function sleepUntil(time: number): void {
  clearTimeout(timer);
  cancelAnimationFrame(frame);
  wakesAt = time;
  const onNextFrame = (): void => {
    frame = requestAnimationFrame(wake);
  };
  const wait = time - now();
  if (wait <= 0) onNextFrame();
  // Longer waits overflow the timer and would fire at once.
  else if (wait < Infinity) timer = setTimeout(onNextFrame, Math.min(wait, 1e9));
}

function wake(): void {
  const time = now();
  let soonest = Infinity;
  for (const [tick, dueAt] of dueTimes) {
    const next = dueAt > time ? dueAt : tick(time);
    if (next < Infinity) dueTimes.set(tick, next);
    else dueTimes.delete(tick);
    soonest = Math.min(soonest, next);
  }
  sleepUntil(soonest);
}

export function schedule(tick: Tick, dueAt: number): void {
  if (dueAt < Infinity) dueTimes.set(tick, dueAt);
  else dueTimes.delete(tick);
  if (dueAt < wakesAt || !dueTimes.size) sleepUntil(dueAt);
}
