// Tells a finger that means to take hold from one that means to scroll.
import { selfAndAncestors } from '../dom/measure.js';
import type { AwaitHold } from './drag.js';

/** A finger that stays this long within the slop is resting. */
const REST_MS = 200;
/** Less than the 8 px or more at which browsers start to scroll, so that we decide first. */
const SLOP_PX = 6;

const letsScroll = (element: Element): boolean =>
  /auto|manipulation|pan-(y|up|down)/.test(getComputedStyle(element).touchAction);

/** Whether it is a touch that `touch-action`, on its way to the page and on `handle`, lets scroll up and down. */
const mayScrollPage = (down: PointerEvent, handle: Element): boolean =>
  down.pointerType === 'touch' &&
  [handle, ...down.composedPath()].every(
    (target) => !('localName' in target) || letsScroll(target as Element),
  );

const scrollsSideways = (element: Element): boolean =>
  element.scrollWidth > element.clientWidth && /auto|scroll/.test(getComputedStyle(element).overflowX);

const mayScrollRow = (down: PointerEvent, handle: Element): boolean =>
  down.pointerType === 'touch' && selfAndAncestors(handle).some(scrollsSideways);

/** The pointers that have hold of something. */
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

/** For a box with handles that use `awaitHold`. The browser waits only for a listener that was there before the touch. */
export function stopScrollingUnderHolds(box: HTMLElement): void {
  const onMove = (event: TouchEvent): void => {
    if (holding.size > 0 && event.cancelable) event.preventDefault();
  };
  box.addEventListener('touchmove', onMove, { passive: false });
}

/** A touch that may scroll is a hold only if the finger rests, taps, or first moves across the way of scrolling. */
const awaitHoldAgainst =
  (
    scrolling: 'vertical' | 'sideways',
    mayScroll: (down: PointerEvent, handle: Element) => boolean,
  ): AwaitHold =>
  (down, handle, onHold) => {
    const view = handle.ownerDocument.defaultView!;
    if (!mayScroll(down, handle)) {
      if (down.pointerType !== 'mouse') keepPageStill(down, view);
      onHold();
      return undefined;
    }
    const waiting = new AbortController();
    const { signal } = waiting;
    const hold = (shownBy?: PointerEvent): void => {
      waiting.abort();
      if (shownBy?.type !== 'pointerup') keepPageStill(down, view);
      onHold(shownBy);
    };
    const onPointer = (event: PointerEvent): void => {
      if (event.pointerId !== down.pointerId) return;
      const [x, y] = [Math.abs(event.clientX - down.clientX), Math.abs(event.clientY - down.clientY)];
      const [across, along] = scrolling === 'vertical' ? [x, y] : [y, x];
      const hasMoved = Math.hypot(across, along) > SLOP_PX;
      if (event.type === 'pointercancel' || (hasMoved && along >= across)) waiting.abort();
      else if (hasMoved || event.type === 'pointerup') hold(event);
    };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
      view.addEventListener(type, onPointer, { signal, capture: true });
    const timer = view.setTimeout(() => hold(), REST_MS);
    signal.addEventListener('abort', () => view.clearTimeout(timer));
    return waiting;
  };

/** For what lets the page scroll up and down, as the deck does. */
export const awaitHold = awaitHoldAgainst('vertical', mayScrollPage);

/** For what may be in a row that scrolls sideways. Anywhere else it takes hold at once. */
export const awaitHoldInRow = awaitHoldAgainst('sideways', mayScrollRow);
