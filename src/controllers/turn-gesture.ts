import type { ReactiveElement } from 'lit';
import type { Point } from '../math/geometry.js';
import { TurnTracker } from '../math/turn-tracker.js';
import { measure } from '../renderers/measure.js';
import { DragController, type DragEnd } from './drag.js';
import { localPoint } from './local-frame.js';

export interface TurnOptions {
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
export class TurnGesture extends DragController {
  #tracker: () => TurnTracker | undefined;

  constructor(host: ReactiveElement, options: TurnOptions) {
    let tracker: TurnTracker | undefined;
    const fromPivot = (event: PointerEvent): Point | undefined => {
      const stage = options.findStage();
      const point = stage && localPoint(stage, event);
      const pivot = point && measure(stage);
      return pivot && { x: point.x - pivot.x, y: point.y - pivot.y };
    };
    super(host, {
      onStart(event) {
        const start = fromPivot(event);
        if (!start) return false;
        const { width, height } = measure(options.findStage()!);
        tracker = new TurnTracker(
          start,
          event.timeStamp,
          Math.max(MIN_DEAD_PX, DEAD_ZONE * Math.min(width, height)),
        );
        options.onGrab();
        return true;
      },
      onMove(event) {
        const point = fromPivot(event);
        if (!point) return;
        tracker!.moveTo(point, event.timeStamp);
        options.onTurn(tracker!.turned);
      },
      onEnd: (how, timeStamp) => options.onRelease(how, how === 'drop' ? tracker!.velocityAt(timeStamp) : 0),
    });
    this.#tracker = () => tracker;
  }

  /** The hand's degrees a second. */
  get velocity(): number {
    return this.#tracker()?.velocityAt(performance.now()) ?? 0;
  }
}
