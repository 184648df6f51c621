// Tells a finger that means to take hold from one that means to scroll.

/** A finger that stays this long within the slop is resting. */
const REST_MS = 200;
/** Less than the 8 px or more at which browsers start to scroll, so that we decide first. */
const SLOP_PX = 6;

const letsScroll = (element: Element): boolean =>
  /auto|manipulation|pan-(y|up|down)/.test(getComputedStyle(element).touchAction);

/** Whether it is a touch that `touch-action`, on its way to the page and on `handle`, lets scroll up and down. */
export const mayScroll = (down: PointerEvent, handle: Element): boolean =>
  down.pointerType === 'touch' &&
  [handle, ...down.composedPath()].every((target) => !(target instanceof Element) || letsScroll(target));

/**
 * Calls `onHold` if the finger rests, taps, or moves sideways first, with the event that showed it. Aborts `waiting`
 * once it is known either way.
 */
export function awaitHold(
  down: PointerEvent,
  waiting: AbortController,
  onHold: (shownBy?: PointerEvent) => void,
): void {
  const { signal } = waiting;
  const hold = (shownBy?: PointerEvent): void => {
    waiting.abort();
    onHold(shownBy);
  };
  const onPointer = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    const across = Math.abs(event.clientX - down.clientX);
    const along = Math.abs(event.clientY - down.clientY);
    const hasMoved = Math.hypot(across, along) > SLOP_PX;
    if (event.type === 'pointercancel' || (hasMoved && along >= across)) waiting.abort();
    else if (hasMoved || event.type === 'pointerup') hold(event);
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(type, onPointer, { signal, capture: true });
  const timer = setTimeout(() => hold(), REST_MS);
  signal.addEventListener('abort', () => clearTimeout(timer));
}
