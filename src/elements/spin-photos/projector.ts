import type { ReactiveController, ReactiveElement } from 'lit';
import { Timer, windowOf } from '../../dom/own-window.js';
import type { VisibilityController } from '../../rotation/visibility.js';
import type { Box, PhotoStack } from './photo-stack.js';

/** A size or a photo has to stay for this long before anything is loaded for its sake. */
const QUIET_MS = 150;
/** The first photo has the line to itself for at most this long. */
const HEAD_START_MS = 3000;
/** Photos that have been out of sight for this long are freed, and come from the cache again. */
const FORGET_MS = 30_000;

/** Draws the nearest photo on a canvas, and tells the stack what is needed. The canvas keeps its last photo until there is another. */
export class Projector implements ReactiveController {
  readonly canvas = document.createElement('canvas');
  readonly #host: ReactiveElement;
  readonly #visibility: VisibilityController;
  readonly #timers: Record<'resize' | 'rest' | 'headStart' | 'forget', Timer>;
  #stack?: PhotoStack;
  #box?: Box;
  #index = 0;
  #isAtRest = false;
  #wasNear?: boolean;
  #drawn?: ImageBitmap;
  #watching?: AbortController;

  constructor(host: ReactiveElement, visibility: VisibilityController) {
    this.#host = host;
    this.#visibility = visibility;
    this.#timers = {
      resize: new Timer(host),
      rest: new Timer(host),
      headStart: new Timer(host),
      forget: new Timer(host),
    };
    host.addController(this);
  }

  get hasDrawn(): boolean {
    return !!this.#drawn;
  }

  load(stack: PhotoStack, index: number): void {
    this.#index = index;
    this.#stack?.release();
    this.#stack = stack;
    this.#giveHeadStart();
    this.#serve();
  }

  /** For when no photo is to come. */
  clear(): void {
    this.#drawn = undefined;
    this.canvas.width = 0;
  }

  /** Call it also when the visibility has changed. */
  show(index: number, isAtRest: boolean): void {
    const { rest, forget } = this.#timers;
    if (index !== this.#index || isAtRest !== this.#isAtRest) {
      if (isAtRest) rest.start(QUIET_MS, () => this.#serve());
      else rest.stop();
    }
    this.#index = index;
    this.#isAtRest = isAtRest;
    this.redraw();
    this.#stack?.retry();
    if (this.#visibility.visible !== false) forget.stop();
    else if (!forget.isRunning) forget.start(FORGET_MS, () => this.#stack?.release());
    if (this.#visibility.visible === this.#wasNear) return;
    this.#giveHeadStart();
    this.#serve();
  }

  resize(box: Box): void {
    // WebKitGTK shows nothing of a canvas that has been without a size, until it is drawn on.
    this.redraw({ evenIfSame: true });
    const take = (): void => {
      this.#box = box;
      this.#serve();
    };
    if (this.#box) this.#timers.resize.start(QUIET_MS, take);
    else take();
  }

  redraw({ evenIfSame = false } = {}): void {
    const { canvas } = this;
    const bitmap = this.#stack?.nearest(this.#index);
    if (bitmap) this.#timers.headStart.stop();
    if (!bitmap || (bitmap === this.#drawn && !evenIfSame)) return;
    if (!this.#drawn) this.#host.requestUpdate();
    this.#drawn = bitmap;
    const { width, height } = bitmap;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d')!;
    context.globalCompositeOperation = 'copy';
    context.drawImage(bitmap, 0, 0);
  }

  hostUpdated(): void {
    if (this.#watching || !this.#host.isConnected) return;
    this.#watching = new AbortController();
    const { signal } = this.#watching;
    const onZoom = (): void => this.#timers.rest.start(QUIET_MS, () => this.#serve());
    const view = windowOf(this.#host);
    view.visualViewport?.addEventListener('resize', onZoom, { signal });
    view.addEventListener('online', () => this.#stack?.retry({ atOnce: true }), { signal });
    this.#giveHeadStart();
    this.#serve();
  }

  hostDisconnected(): void {
    this.#watching?.abort();
    this.#watching = undefined;
    Object.values(this.#timers).forEach((timer) => timer.stop());
    // Unless it is only being moved.
    queueMicrotask(() => this.#host.isConnected || this.#stack?.release());
  }

  #giveHeadStart(): void {
    if (!this.#host.isConnected || this.#stack?.nearest(this.#index)) return;
    this.#timers.headStart.start(HEAD_START_MS, () => this.#serve());
  }

  #serve(): void {
    if (!this.#host.isConnected) return;
    const zoom = Math.max(1, windowOf(this.#host).visualViewport?.scale ?? 1);
    const rests = this.#isAtRest && !this.#timers.rest.isRunning;
    this.#wasNear = this.#visibility.visible;
    this.#stack?.serve({
      box: this.#box,
      isNear: !!this.#wasNear,
      isOverdue: !this.#timers.headStart.isRunning,
      isUrgent: () => this.#host.matches(':hover, :focus-within'),
      index: this.#index,
      zoomAtRest: rests ? zoom : undefined,
    });
  }
}
