import { limitsOf } from '../attributes/arm-setting.js';
import { linearReader } from '../input/linear-reader.js';
import type { Turnable } from '../input/turn-input.js';
import type { DragReader } from '../input/turn-reader.js';
import { hold } from '../math/motion.js';
import type { Rotation } from '../rotation/rotation.js';
import { DetentDrag } from './detent-drag.js';
import type { ValueModel } from './value-model.js';

/** Where an element is not worked as an arm is. */
export interface TurningHabits {
  /** `start` is the angle that the reader's degrees are added to. */
  adaptReader?(reader: DragReader, press: PointerEvent, start: number): DragReader | undefined;
  /** Whether a double click does. */
  resets?(): boolean;
  countPageSteps?(): number;
}

interface Parts extends TurningHabits {
  model: ValueModel;
  rotation: Rotation;
  reset(): void;
  onLetGo(): void;
}

/** How a visitor turns a value: with a pointer it is drawn at once, and catches at its detents. */
export function turnableValue(
  host: { drag: 'turn' | 'linear'; detent?: number[] },
  { model, rotation, reset, onLetGo, adaptReader, resets, countPageSteps }: Parts,
): Turnable {
  const { settings } = model;
  const dragFromHere = (): DetentDrag =>
    new DetentDrag(settings, settings.options ? [] : (host.detent ?? []), rotation.angle);

  return {
    get angle() {
      return model.target;
    },
    createReader(press, usual) {
      const { start } = dragFromHere();
      const reader = host.drag === 'linear' ? linearReader(press, start, limitsOf(settings)) : usual;
      return reader && adaptReader ? adaptReader(reader, press, start) : reader;
    },
    grab() {
      const drag = dragFromHere();
      const turnBy = (degrees: number): void => {
        const { angle, caughtAt } = drag.placeAfter(degrees);
        model.turnTo(angle, caughtAt);
        rotation.motion = hold(model.target);
      };
      turnBy(0);
      return turnBy;
    },
    letGo: onLetGo,
    stepBy: (steps) => model.stepBy(steps),
    countPageSteps,
    reset() {
      if (resets?.() ?? true) reset();
    },
  };
}
