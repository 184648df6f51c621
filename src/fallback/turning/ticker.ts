import { each, isOnPage } from '../dom.js';

const TICK_MS = 15;

export interface Ticking {
  element: HTMLElement;
  /** Draws for this moment, and returns whether it is still moving. */
  tick(): boolean;
  /** Whether it is in `ticking`. */
  isListed?: boolean;
  /** Whether it has thrown, which the page is told once. */
  hasFailed?: boolean;
  /** It is on the page, for the first time or again. */
  onEnter?(): void;
  /** It has been taken off the page. Nothing that outlives it may hold on to it after this. */
  onLeave?(): void;
}

/** All that `tick` draws. */
export const ticking: Ticking[] = [];
let timer = 0;

export function enlist(item: Ticking): void {
  if (item.isListed) return;
  item.isListed = true;
  ticking.push(item);
  if (item.onEnter) item.onEnter();
}

/** Only from the timer, since what is off the page during a page's own script may just be being moved. */
function dropRemoved(): void {
  each(ticking.splice(0, ticking.length), (item) => {
    item.isListed = isOnPage(item.element);
    if (item.isListed) ticking.push(item);
    else if (item.onLeave) item.onLeave();
  });
}

/** Whether it is still moving. One element's error stops no other, and is thrown afterwards. */
function draw(item: Ticking): boolean {
  try {
    return item.tick();
  } catch (error) {
    if (!item.hasFailed)
      setTimeout(() => {
        throw error;
      }, 0);
    item.hasFailed = true;
    return false;
  }
}

/** Draws everything on the page, and keeps the one timer going for as long as something moves. */
export function tick(): void {
  let moving = false;
  let hasRemoved = false;
  each(ticking, (item) => {
    if (!isOnPage(item.element)) hasRemoved = true;
    else if (draw(item)) moving = true;
  });
  if (moving || hasRemoved) {
    timer ||= setTimeout(onTimer, TICK_MS);
  } else {
    clearTimeout(timer);
    timer = 0;
  }
}

function onTimer(): void {
  timer = 0;
  dropRemoved();
  tick();
}
