import type { ReactiveController, ReactiveElement } from 'lit';
import { awaitHold } from './touch-intent.js';

/** How a gesture ended: let go, let go soon and without moving, taken away by the browser or the page, or by Escape. */
export type DragEnd = 'drop' | 'click' | 'lost' | 'escape';

export interface DragOptions {
  /** See `awaitHold()`. */
  isSideways?: boolean;
  /** Returns whether this press starts a gesture. */
  onStart(event: PointerEvent): boolean;
  /** `strayed` is whether it has gone too far to be a click. */
  onMove(event: PointerEvent, strayed: boolean): void;
  onEnd(how: DragEnd, timeStamp: number): void;
}

/** The left button, a finger or a pen's tip, as a bit of `buttons`. */
export const MAIN_BUTTON = 1;

/** A press that strays less than this, and is shorter than this, is a click. */
const CLICK_SLOP_PX = 4;
const CLICK_MS = 350;

export const hasStrayed = (down: PointerEvent, event: PointerEvent): boolean =>
  Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > CLICK_SLOP_PX;

interface Gesture {
  readonly down: PointerEvent;
  readonly handle: Element;
  readonly listening: AbortController;
  strayed: boolean;
}

/** Not before it has strayed, since the handle would then take the click of whatever is inside it. */
function capture({ handle, down }: Gesture): void {
  try {
    handle.setPointerCapture(down.pointerId);
  } catch {
    // The pointer is synthetic or already gone; the window's listeners do without capture.
  }
}

/** Follows one pointer from press to release. Bind `press` to `pointerdown` on the handle. */
export class DragController implements ReactiveController {
  #options: DragOptions;
  #gesture?: Gesture;
  #undecidedTouch?: AbortController;

  constructor(host: ReactiveElement, options: DragOptions) {
    this.#options = options;
    host.addController(this);
  }

  get active(): boolean {
    return !!this.#gesture;
  }

  press(down: PointerEvent, handle = down.currentTarget as Element): void {
    if (this.#gesture || down.button !== 0) return;
    this.#undecidedTouch?.abort();
    this.#undecidedTouch = awaitHold(down, handle, !!this.#options.isSideways, (shownBy) => {
      this.#start(down, handle);
      if (shownBy) this.#onPointer(shownBy);
    });
  }

  end(how: DragEnd = 'lost', timeStamp = 0): void {
    this.#undecidedTouch?.abort();
    if (!this.#gesture) return;
    this.#gesture.listening.abort();
    this.#gesture = undefined;
    this.#options.onEnd(how, timeStamp);
  }

  hostDisconnected(): void {
    this.end();
  }

  #start(down: PointerEvent, handle: Element): void {
    const listening = new AbortController();
    // Set first, so that `active` is true for whoever hears of the start.
    this.#gesture = { down, handle, listening, strayed: false };
    if (!this.#options.onStart(down)) {
      this.#gesture = undefined;
      return;
    }
    const view = handle.ownerDocument.defaultView!;
    // On the window and capturing, so that nothing on the page can swallow the end of the gesture.
    const options = { signal: listening.signal, capture: true };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
      view.addEventListener(type, (event) => this.#onPointer(event), options);
    for (const type of ['contextmenu', 'dragstart'])
      view.addEventListener(type, (event) => event.preventDefault(), options);
    view.addEventListener('keydown', (event) => this.#onKey(event), options);
  }

  #onPointer(event: PointerEvent): void {
    const gesture = this.#gesture;
    if (event.pointerId !== gesture?.down.pointerId) return;
    if (event.type === 'pointercancel') return this.end();
    const { down } = gesture;
    // While another button is down, a release comes as a move.
    if (event.type === 'pointerup' || down.buttons & ~event.buttons & MAIN_BUTTON) {
      const isClick = !gesture.strayed && event.timeStamp - down.timeStamp <= CLICK_MS;
      return this.end(isClick ? 'click' : 'drop', event.timeStamp);
    }
    if (!gesture.strayed && hasStrayed(down, event)) {
      gesture.strayed = true;
      capture(gesture);
    }
    this.#options.onMove(event, gesture.strayed);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.end('escape');
  }
}
