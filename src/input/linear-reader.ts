// `drag="linear"`, as a synthesiser's knobs are worked.
import type { DragReader } from './turn-reader.js';
import { clamp } from '../math/numbers.js';

const PIXELS_FOR_ALL = 200;
const FINE = 0.1;
const REST_MS = 100;

/** Up or right is more. It stops at a limit, so that it answers as soon as the hand turns back. */
export function linearReader(
  press: PointerEvent,
  start: number,
  { low, high }: { low: number; high: number },
): DragReader {
  const sweep = isFinite(high - low) ? high - low : 360;
  let last = press;
  let angle = start;
  let velocity = 0;
  return {
    read(event) {
      const pixels = event.clientX - last.clientX + last.clientY - event.clientY;
      const next = clamp(angle + (sweep * pixels * (event.shiftKey ? FINE : 1)) / PIXELS_FOR_ALL, low, high);
      if (event.timeStamp > last.timeStamp)
        velocity = (1000 * (next - angle)) / (event.timeStamp - last.timeStamp);
      angle = next;
      last = event;
      return angle - start;
    },
    velocityAt: (time) => (time - last.timeStamp > REST_MS ? 0 : velocity),
  };
}
