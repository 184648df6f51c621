import { windowOf } from '../dom/own-window.js';
import { stopScrollIfHeld } from './touch-intent.js';

/**
 * Keeps a pressed pointer's moves from the page until it is up, or a carousel round the control would slide with it. The page still
 * hears the press, the release and the click, and the browser still scrolls. `onMove` hears what the page does not.
 */
export function claimMoves(down: PointerEvent, onMove?: (event: PointerEvent) => void): void {
  const pressed = down.composedPath()[0] as Element;
  const view = windowOf(pressed);
  const listening = new AbortController();
  // On the window and capturing, which is before any carousel.
  const options = { signal: listening.signal, capture: true, passive: false };
  const onPointer = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    if (event.type !== 'pointermove' || !event.buttons) return listening.abort();
    event.stopPropagation();
    onMove?.(event);
  };
  const onTouchMove = (event: TouchEvent): void => {
    if (!event.composedPath().includes(pressed)) return;
    event.stopImmediatePropagation();
    stopScrollIfHeld(event);
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    view.addEventListener(type, onPointer, options);
  view.addEventListener('touchmove', onTouchMove, options);
  if (down.pointerType !== 'touch')
    view.addEventListener('mousemove', (event) => event.stopImmediatePropagation(), options);
}
