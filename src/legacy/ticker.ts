import { each, isOnPage } from './dom.js';

const TICK_MS = 15;

export interface Ticking {
  element: HTMLElement;
  /** Draws for this moment, and returns whether it is still moving. */
  tick(): boolean;
}

/** All that `tick` draws. */
export const ticking: Ticking[] = [];
let timer = 0;

/** Draws everything on the page, and keeps the one timer going for as long as something moves. */
export function tick(): void {
  let moving = false;
  each(ticking, (item) => {
    if (isOnPage(item.element) && item.tick()) moving = true;
  });
  clearTimeout(timer);
  if (moving) timer = setTimeout(tick, TICK_MS);
}
