// Only what is drawn of an arm is its handle, so that arms can be stacked as a clock's hands are.
import { localCentre, localPoint } from '../../dom/local-frame.js';
import { measure } from '../../dom/measure.js';

/** An arm that takes no input keeps its own box for the page's clicks, unless it lies on one that does. */
export function svgHandleRules(tag: string): string {
  const svg = `:is(${tag}[interactive], ${tag}[interactive] ~ ${tag}) > svg:not([pointer-events])`;
  return `:where(${svg}) { pointer-events: none; --turntable-shape-events: auto; }`;
}

/** Whether a pointer is over a transparent pixel of a picture in `rotor`. One that may not be read counts as solid. */
export function isClearAt(picture: HTMLImageElement, rotor: HTMLElement, pointer: PointerEvent): boolean {
  const point = localPoint(rotor, pointer);
  const centre = localCentre(rotor, picture);
  if (!point || !centre) return false;
  const { width, height } = measure(picture);
  const left = centre.x - width / 2;
  const top = centre.y - height / 2;
  const context = Object.assign(document.createElement('canvas'), { width: 1, height: 1 }).getContext('2d')!;
  try {
    context.drawImage(picture, left - point.x, top - point.y, width, height);
    return context.getImageData(0, 0, 1, 1).data[3] === 0;
  } catch {
    return false;
  }
}
