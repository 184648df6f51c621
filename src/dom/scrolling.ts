// Whether a swipe would scroll anything.
import { selfAndAncestors } from './measure.js';
import { windowOf } from './own-window.js';

export type Axis = 'x' | 'y';

const AXES = {
  x: { pans: /auto|manipulation|pan-(x|left|right)/, overflow: 'overflowX', side: 'Width', seen: 'width' },
  y: { pans: /auto|manipulation|pan-(y|up|down)/, overflow: 'overflowY', side: 'Height', seen: 'height' },
} as const;

/** Sizes are rounded, and a pixel is not worth scrolling. */
const ROUNDING_PX = 1;

function pageScrolls(view: Window, axis: Axis): boolean {
  const { overflow, side, seen } = AXES[axis];
  const { documentElement, body, scrollingElement } = view.document;
  const page = scrollingElement ?? documentElement;
  const setting = [documentElement, body]
    .map((element) => element && getComputedStyle(element)[overflow])
    .find((each) => each !== 'visible');
  const extent = /hidden|clip/.test(setting ?? '') ? page[`client${side}`] : page[`scroll${side}`];
  // What shows is less than the page after a pinch.
  if (extent > Math.min(page[`client${side}`], view.visualViewport?.[seen] ?? Infinity) + ROUNDING_PX)
    return true;
  if (view.frameElement) return swipeScrolls(selfAndAncestors(view.frameElement), axis);
  // A page of another origin cannot be asked, and most scroll down.
  return view.parent !== view && axis === 'y';
}

/**
 * `path` leads from what is touched to the root. A box that is at its end still counts, since a visitor who swipes there once
 * more does not mean to change a value.
 */
export function swipeScrolls(path: Element[], axis: Axis): boolean {
  const { pans, overflow, side } = AXES[axis];
  for (const element of path) {
    const style = getComputedStyle(element);
    if (!pans.test(style.touchAction)) return false;
    const hasMore = element[`scroll${side}`] > element[`client${side}`] + ROUNDING_PX;
    if (hasMore && /auto|scroll/.test(style[overflow])) return true;
  }
  return pageScrolls(windowOf(path[0]), axis);
}
