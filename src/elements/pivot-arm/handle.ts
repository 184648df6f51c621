// Only what is drawn of an arm is its handle, so that arms can be stacked as a clock's hands are.
import { localCentre, localPoint } from '../../controllers/local-frame.js';
import { measure } from '../../renderers/measure.js';
import { AddedStyles } from '../shared/added-styles.js';

const stylesByTag = new Map<string, AddedStyles>();

/**
 * An `<svg>` takes presses all over its box. Mending that needs a rule for its children, which a shadow root cannot
 * reach, so this one goes on the arm's own page. It has no specificity, and any rule of the page's beats it.
 */
export function letPressesThroughSvg(arm: Element): void {
  const root = arm.getRootNode() as Document | ShadowRoot;
  const tag = arm.localName;
  if (!stylesByTag.has(tag)) stylesByTag.set(tag, new AddedStyles(rulesFor(CSS.escape(tag))));
  stylesByTag.get(tag)!.addTo(root);
}

function rulesFor(tag: string): string {
  // An arm that takes no input keeps its whole box for the page's clicks, unless it lies on one that does.
  const svg = `:is(${tag}[interactive], ${tag}[interactive] ~ ${tag}) > svg:not([pointer-events])`;
  return `@layer {
    :where(${svg}) { pointer-events: none; }
    :where(${svg} > :not([pointer-events])) { pointer-events: auto; }
  }`;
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
