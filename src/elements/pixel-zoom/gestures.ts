import { claimMoves } from '../../input/claim-moves.js';
import { MAIN_BUTTON } from '../../input/drag.js';
import { localPoint } from '../../dom/local-frame.js';
import type { Point } from '../../math/geometry.js';

/** Points are in the surface's own CSS pixels. */
export interface Viewer {
  /** Scales by `factor` about `from`, and moves what is there to `to`. */
  move(from: Point, to: Point, factor: number): void;
  hover(point: Point): void;
  /** Moves the keyboard's marker by at least one source pixel each way that `by` is not 0, and reads there. */
  mark(by: Point): void;
}

const KEY_PAN_PX = 32;
const PANS: Record<string, [x: number, y: number] | undefined> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOMS: Record<string, number | undefined> = { '+': 2, '=': 2, '-': 0.5 };
/** One notch of a mouse's wheel doubles the zoom; a trackpad's pinch sends much smaller steps. */
const WHEEL_PX_PER_DOUBLING = 100;

/** Pans by drag and keys; zooms by pinch, Ctrl+wheel and keys; reads by the pointer and keys. */
export function watchGestures(host: HTMLElement, surface: HTMLElement, viewer: Viewer): void {
  const fingers = new Map<number, Point>();
  const locate = (event: MouseEvent): Point => localPoint(surface, event) ?? { x: 0, y: 0 };

  surface.onpointerdown = (event) => {
    if (event.button) return;
    fingers.set(event.pointerId, locate(event));
    surface.setPointerCapture(event.pointerId);
    claimMoves(event, onMove);
    viewer.hover(locate(event));
  };
  const lift = (event: PointerEvent): void => {
    fingers.delete(event.pointerId);
  };
  surface.onpointerup = lift;
  surface.onpointercancel = lift;
  surface.onpointermove = onMove;
  function onMove(event: PointerEvent): void {
    const to = locate(event);
    // There is no `pointerup` while another button is down, or when the element is moved in mid-drag.
    if (!(event.buttons & MAIN_BUTTON)) fingers.delete(event.pointerId);
    const from = fingers.get(event.pointerId);
    if (!from) return viewer.hover(to);
    const other = [...fingers.values()].find((finger) => finger !== from);
    fingers.set(event.pointerId, to);
    if (!other) return viewer.move(from, to, 1);
    const midway = ({ x, y }: Point): Point => ({ x: (x + other.x) / 2, y: (y + other.y) / 2 });
    const spread = ({ x, y }: Point): number => Math.hypot(x - other.x, y - other.y) || 1;
    viewer.move(midway(from), midway(to), spread(to) / spread(from));
  }
  surface.onwheel = (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const doublings = Math.min(1, Math.abs(event.deltaY) / (event.deltaMode ? 1 : WHEEL_PX_PER_DOUBLING));
    viewer.move(locate(event), locate(event), 2 ** (doublings * -Math.sign(event.deltaY)));
  };
  host.addEventListener('keydown', (event) => {
    const pan = PANS[event.key];
    const factor = ZOOMS[event.key];
    if ((!pan && !factor) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const [dx, dy] = pan ?? [0, 0];
    if (pan && event.shiftKey) return viewer.mark({ x: -dx, y: -dy });
    const centre = { x: surface.offsetWidth / 2, y: surface.offsetHeight / 2 };
    viewer.move(centre, { x: centre.x + dx * KEY_PAN_PX, y: centre.y + dy * KEY_PAN_PX }, factor ?? 1);
    viewer.mark({ x: -dx * KEY_PAN_PX, y: -dy * KEY_PAN_PX });
  });
  host.addEventListener('focus', () => host.matches(':focus-visible') && viewer.mark({ x: 0, y: 0 }));
}
