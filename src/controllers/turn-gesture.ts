import type { ReactiveElement } from 'lit';
import type { Point } from '../math/geometry.js';
import { TurnTracker } from '../math/turn-tracker.js';
import { measure } from '../renderers/measure.js';
import { DragController, type DragEnd, type DragOptions } from './drag.js';
import { localPoint } from './local-frame.js';

export interface TurnOptions extends Pick<DragOptions, 'findAwaitHold'> {
  /** An element that does not turn, whose `transform-origin` is the pivot. Undefined if turning is off. */
  findStage(): HTMLElement | undefined;
  onGrab(): void;
  /** `degrees` counts from the grab. */
  onTurn(degrees: number): void;
  onRelease(how: DragEnd, velocity: number): void;
}

/** The part of the stage's shorter side round the pivot where the pointer has no grip. */
const DEAD_ZONE = 0.04;
const MIN_DEAD_PX = 3;

/** Reads a drag as a turn about a pivot. */
export class TurnGesture {
  readonly #options: TurnOptions;
  readonly #drag: DragController;
  #tracker?: TurnTracker;

  constructor(host: ReactiveElement, options: TurnOptions) {
    this.#options = options;
    this.#drag = new DragController(host, {
      findAwaitHold: options.findAwaitHold,
      onStart: (event) => this.#onStart(event),
      onMove: (event) => this.#onMove(event),
      onEnd: (how, timeStamp) => options.onRelease(how, how === 'drop' ? this.#velocityAt(timeStamp) : 0),
    });
  }

  get active(): boolean {
    return this.#drag.active;
  }

  /** The hand's degrees a second. */
  get velocity(): number {
    return this.#velocityAt(performance.now());
  }

  press(event: PointerEvent, handle: Element): void {
    this.#drag.press(event, handle);
  }

  end(): void {
    this.#drag.end();
  }

  #velocityAt(time: number): number {
    return this.#tracker?.velocityAt(time) ?? 0;
  }

  #onStart(event: PointerEvent): boolean {
    const stage = this.#options.findStage();
    const start = stage && fromPivot(stage, event);
    if (!start) return false;
    const { width, height } = measure(stage);
    const deadRadius = Math.max(MIN_DEAD_PX, DEAD_ZONE * Math.min(width, height));
    this.#tracker = new TurnTracker(start, event.timeStamp, deadRadius);
    this.#options.onGrab();
    return true;
  }

  #onMove(event: PointerEvent): void {
    const stage = this.#options.findStage();
    const point = stage && fromPivot(stage, event);
    if (!point || !this.#tracker) return;
    this.#tracker.moveTo(point, event.timeStamp);
    this.#options.onTurn(this.#tracker.turned);
  }
}

function fromPivot(stage: HTMLElement, event: PointerEvent): Point | undefined {
  const point = localPoint(stage, event);
  if (!point) return undefined;
  const pivot = measure(stage);
  return { x: point.x - pivot.x, y: point.y - pivot.y };
}
