// Tells a finger that means to take hold from one that means to scroll.
import { isElement } from '../dom/measure.js';
import { windowOf } from '../dom/own-window.js';
import { swipeScrolls } from '../dom/scrolling.js';

/** A finger that stays this long within the slop is resting. */
const REST_MS = 200;
/** Less than the 8 px or more at which browsers start to scroll, so that we decide first. */
const SLOP_PX = 6;

/** The fingers and pens that have hold of something. */
const holding = new Set<number>();

function keepPageStill({ pointerId }: PointerEvent, view: Window): void {
  const listening = new AbortController();
  const onEnd = (event: PointerEvent): void => {
    if (event.pointerId !== pointerId) return;
    holding.delete(pointerId);
    listening.abort();
  };
  holding.add(pointerId);
  for (const type of ['pointerup', 'pointercancel'] as const)
    view.addEventListener(type, onEnd, { signal: listening.signal, capture: true });
}

export function stopScrollIfHeld(touchMove: Event): void {
  if (holding.size > 0 && touchMove.cancelable) touchMove.preventDefault();
}

/** For a box with handles in it. The browser waits only for a listener that was there before the touch. */
export function stopScrollingUnderHolds(box: HTMLElement, signal?: AbortSignal): void {
  box.addEventListener('touchmove', stopScrollIfHeld, { passive: false, signal });
}

/**
 * Calls `onHold` once a press turns out to be a hold, with any later event that showed it. A touch that could scroll is one only
 * if the finger rests, taps, or first moves a way that nothing scrolls. Until then it can be called off. For a handle that
 * `isSideways`, a rest does not count, and the browser may still scroll or zoom.
 */
export function awaitHold(
  down: PointerEvent,
  handle: Element,
  isSideways: boolean,
  onHold: (shownBy?: PointerEvent) => void,
): AbortController | undefined {
  const view = windowOf(handle);
  const path = [handle, ...(down.composedPath() as Node[]).filter(isElement)];
  const isTouch = down.pointerType === 'touch';
  const scrolls = { x: isTouch && swipeScrolls(path, 'x'), y: isTouch && swipeScrolls(path, 'y') };
  if (!scrolls.x && !scrolls.y) {
    if (down.pointerType !== 'mouse' && !isSideways) keepPageStill(down, view);
    onHold();
    return undefined;
  }
  const waiting = new AbortController();
  const { signal } = waiting;
  const hold = (shownBy?: PointerEvent): void => {
    waiting.abort();
    if (shownBy?.type !== 'pointerup' && !isSideways) keepPageStill(down, view);
    onHold(shownBy);
  };
  const onPointer = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    const [x, y] = [Math.abs(event.clientX - down.clientX), Math.abs(event.clientY - down.clientY)];
    const hasMoved = Math.hypot(x, y) > SLOP_PX;
    if (event.type === 'pointercancel' || (hasMoved && scrolls[x > y ? 'x' : 'y'])) waiting.abort();
    else if (hasMoved || event.type === 'pointerup') hold(event);
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    view.addEventListener(type, onPointer, { signal, capture: true });
  if (isSideways) return waiting;
  const timer = view.setTimeout(() => hold(), REST_MS);
  signal.addEventListener('abort', () => view.clearTimeout(timer));
  return waiting;
}
