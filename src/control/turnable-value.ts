import { limitsOf } from '../attributes/arm-setting.js';
import { linearReader } from '../input/linear-reader.js';
import type { Turnable } from '../input/turn-input.js';
import { hold } from '../math/motion.js';
import type { RotationController } from '../rotation/rotation.js';
import { DetentDrag } from './detent-drag.js';
import type { ValueModel } from './value-model.js';

interface Parts {
  model: ValueModel;
  rotation: RotationController;
  reset(): void;
  onLetGo(): void;
}

/** How a visitor turns a value: with a pointer it is drawn at once, and catches at its detents. */
export function turnableValue(
  host: { drag: 'turn' | 'linear'; detent?: number[] },
  { model, rotation, reset, onLetGo }: Parts,
): Turnable {
  const { settings } = model;
  const dragFromHere = (): DetentDrag =>
    new DetentDrag(settings, settings.options ? [] : (host.detent ?? []), rotation.angle);

  return {
    get angle() {
      return model.target;
    },
    createReader: (press) =>
      host.drag === 'linear' ? linearReader(press, dragFromHere().start, limitsOf(settings)) : undefined,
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
    reset,
  };
}
