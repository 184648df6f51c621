import { localPoint } from '../../dom/local-frame.js';
import { measure } from '../../dom/measure.js';
import type { Turnable } from '../../input/turn-input.js';
import type { DragReader } from '../../input/turn-reader.js';
import { SpeedTracker } from '../../math/speed-tracker.js';
import type { Drive } from '../../rotation/drive.js';
import type { Rotation } from '../../rotation/rotation.js';

/** About what the near side of an object that fills the photo would turn, if a finger stayed on it. */
const DEGREES_ACROSS = 180;
/** A thumbnail turns no faster than one of this width. */
const LEAST_WIDTH_PX = 200;
/** Page Up, and a press of a button, go this share of a turn. */
const STRIDES = 12;

export const strideOf = (count: number): number => Math.max(1, Math.round(count / STRIDES));

function sidewaysReader(box: HTMLElement, press: PointerEvent): DragReader | undefined {
  const start = localPoint(box, press);
  if (!start) return undefined;
  const degreesPerPx = DEGREES_ACROSS / Math.max(LEAST_WIDTH_PX, measure(box).width);
  const speed = new SpeedTracker(press.timeStamp);
  return {
    read(event) {
      const turned = ((localPoint(box, event) ?? start).x - start.x) * degreesPerPx;
      speed.note(turned, event.timeStamp);
      return turned;
    },
    velocityAt: (time) => speed.velocityAt(time),
  };
}

export interface Photos {
  count(): number;
  /** A positioned box of the photos' size. */
  findBox(): HTMLElement;
  /** The visitor has taken over from the motor. */
  onTaken(): void;
}

/** A drag to the right raises the angle, and so does the right arrow key. */
export const turnablePhotos = (rotation: Rotation, drive: Drive, photos: Photos): Turnable => ({
  isSideways: true,
  get angle() {
    return rotation.angle;
  },
  grab() {
    photos.onTaken();
    return drive.grab();
  },
  letGo: (velocity) => drive.letGo(velocity),
  stepBy(steps) {
    const count = photos.count();
    const place = Math.round((rotation.angle * count) / 360);
    const end = count * Math.floor(place / count) + (steps < 0 ? 0 : count - 1);
    photos.onTaken();
    drive.holdAt(((isFinite(steps) ? place + steps : end) * 360) / count);
  },
  countPageSteps: () => strideOf(photos.count()),
  createReader: (press) => sidewaysReader(photos.findBox(), press),
});
