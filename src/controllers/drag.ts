import type { ReactiveController, ReactiveElement } from 'lit';

/** How a gesture ended: let go, let go soon and without moving, taken away by the browser or the page, or by Escape. */
export type DragEnd = 'drop' | 'click' | 'lost' | 'escape';

export interface DragOptions {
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

/** Follows one pointer from press to release. Bind `press` to `pointerdown` on the handle. */
export class DragController implements ReactiveController {
  #options: DragOptions;
  #gesture?: AbortController;

  constructor(host: ReactiveElement, options: DragOptions) {
    this.#options = options;
    host.addController(this);
  }

  get active(): boolean {
    return !!this.#gesture;
  }

  press(down: PointerEvent, handle = down.currentTarget as Element): void {
    if (this.#gesture || down.button !== 0) return;
    // Set first, so that `active` is true for whoever hears of the start.
    this.#gesture = new AbortController();
    const { signal } = this.#gesture;
    if (!this.#options.onStart(down)) {
      this.#gesture = undefined;
      return;
    }
    let strayed = false;
    // On the window and capturing, so that nothing on the page can swallow the end of the gesture.
    const listen = <Type extends keyof WindowEventMap>(
      type: Type,
      listener: (event: WindowEventMap[Type]) => void,
    ): void => addEventListener(type, listener, { signal, capture: true });
    const follow = (
      type: `pointer${'move' | 'up' | 'cancel'}`,
      listener: (event: PointerEvent) => void,
    ): void =>
      listen(type, (event) => {
        if (event.pointerId === down.pointerId) listener(event);
      });

    const letGo = ({ timeStamp }: PointerEvent): void =>
      this.end(strayed || timeStamp - down.timeStamp > CLICK_MS ? 'drop' : 'click', timeStamp);

    follow('pointermove', (event) => {
      // While another button is down, a release comes as a move.
      if (down.buttons & ~event.buttons & MAIN_BUTTON) return letGo(event);
      strayed ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > CLICK_SLOP_PX;
      this.#options.onMove(event, strayed);
    });
    follow('pointerup', letGo);
    follow('pointercancel', () => this.end());
    listen('contextmenu', (event) => event.preventDefault());
    listen('dragstart', (event) => event.preventDefault());
    listen('keydown', (event) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      this.end('escape');
    });
    try {
      handle.setPointerCapture(down.pointerId);
    } catch {
      // The pointer is synthetic or already gone; the window's listeners do without capture.
    }
  }

  end(how: DragEnd = 'lost', timeStamp = 0): void {
    if (!this.#gesture) return;
    this.#gesture.abort();
    this.#gesture = undefined;
    this.#options.onEnd(how, timeStamp);
  }

  hostDisconnected(): void {
    this.end();
  }
}
