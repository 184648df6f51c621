/** How far the timeline may lag before it counts as stalled, as in a hidden tab, a long task or an idle Firefox. */
const STALLED_MS = 50;

/** The time of the frame being drawn, so that script and animations agree on where things are. */
export function now(): number {
  const frameTime = document.timeline.currentTime as number;
  const realTime = performance.now();
  return realTime - frameTime < STALLED_MS ? frameTime : realTime;
}

/** How much later than the script's a window's clock started. Each counts from its own start. */
export const clockOffset = (view: Window): number => view.performance.timeOrigin - performance.timeOrigin;

/** When an event happened, on the script's clock. */
export const timeOf = ({ timeStamp, view }: UIEvent): number => timeStamp + (view ? clockOffset(view) : 0);
