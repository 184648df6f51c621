import type { ReactiveElement } from 'lit';
import type { Point } from '../math/geometry.js';
import { TurnTracker } from '../math/turn-tracker.js';
import { measure } from '../dom/measure.js';
import { windowOf } from '../dom/own-window.js';
import { DragController, type DragEnd, type DragOptions } from './drag.js';
import { localPoint } from '../dom/local-frame.js';

/** Reads one drag. */
export interface DragReader {
  /** The degrees since the grab. */
  read(event: PointerEvent): number;
  velocityAt(time: number): number;
}

export interface TurnOptions extends Pick<DragOptions, 'findAwaitHold'> {
  /** An element that does not turn, whose `transform-origin` is the pivot. Undefined if turning is off. */
  findStage(): HTMLElement | undefined;
  /** For a drag that is not to be read as a turn about the pivot. */
  createReader(event: PointerEvent): DragReader | undefined;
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
  readonly #host: ReactiveElement;
  readonly #options: TurnOptions;
  readonly #drag: DragController;
  #reader?: DragReader;

  constructor(host: ReactiveElement, options: TurnOptions) {
    this.#host = host;
    this.#options = options;
    this.#drag = new DragController(host, {
      findAwaitHold: options.findAwaitHold,
      onStart: (event) => this.#onStart(event),
      onMove: (event) => options.findStage() && options.onTurn(this.#reader!.read(event)),
      onEnd: (how, timeStamp) => options.onRelease(how, how === 'drop' ? this.#velocityAt(timeStamp) : 0),
    });
  }

  get active(): boolean {
    return this.#drag.active;
  }

  /** The hand's degrees a second. */
  get velocity(): number {
    // The clock that its events are stamped by.
    return this.#velocityAt(windowOf(this.#host).performance.now());
  }

  press(event: PointerEvent, handle: Element): void {
    this.#drag.press(event, handle);
  }

  end(): void {
    this.#drag.end();
  }

  #velocityAt(time: number): number {
    return this.#reader?.velocityAt(time) ?? 0;
  }

  #onStart(event: PointerEvent): boolean {
    const stage = this.#options.findStage();
    this.#reader = stage && (this.#options.createReader(event) ?? turnReader(stage, event));
    if (!this.#reader) return false;
    this.#options.onGrab();
    return true;
  }
}

function turnReader(stage: HTMLElement, press: PointerEvent): DragReader | undefined {
  const start = fromPivot(stage, press);
  if (!start) return undefined;
  const { width, height } = measure(stage);
  const tracker = new TurnTracker(
    start,
    press.timeStamp,
    Math.max(MIN_DEAD_PX, DEAD_ZONE * Math.min(width, height)),
  );
  return {
    read(event) {
      const point = fromPivot(stage, event);
      if (point) tracker.moveTo(point, event.timeStamp);
      return tracker.turned;
    },
    velocityAt: (time) => tracker.velocityAt(time),
  };
}

function fromPivot(stage: HTMLElement, event: PointerEvent): Point | undefined {
  const point = localPoint(stage, event);
  if (!point) return undefined;
  const pivot = measure(stage);
  return { x: point.x - pivot.x, y: point.y - pivot.y };
}
