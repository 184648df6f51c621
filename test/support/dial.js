// Reading a dial as a visitor sees it.
import { mount, part } from './dom.js';
import { centreOf, polar } from './geometry.js';
import { colourAt } from './pixels.js';

/** 300 px wide, with a fill of pure green. */
export const mountDial = (attributes, content = '') =>
  mount(
    `<pivot-dial aria-label="Test" style="width: 300px; margin: 30px; --dial-color: lime" ${attributes}>${content}</pivot-dial>`,
  );

export const numberOf = (dial) => part(dial, 'number').textContent;

export const labelsOf = (dial) => [...dial.shadowRoot.querySelectorAll('[part="label"]')];

export const radiusOf = (dial) =>
  parseFloat(getComputedStyle(part(dial, 'track') ?? part(dial, 'zone')).width) / 2;

/** The point on its track, `degrees` clockwise from the top. */
export const onTrack = (dial, degrees) => polar(centreOf(dial), radiusOf(dial), degrees - 90);

/** Clockwise from the top, from -180 to 180. */
export function directionOf(dial, element) {
  const [centre, point] = [centreOf(dial), centreOf(element)];
  return (Math.atan2(point.x - centre.x, centre.y - point.y) * 180) / Math.PI;
}

/** The first and the last angle at which its track is green in a screenshot. */
export function filledArc(image, dial) {
  const filled = [];
  for (let degrees = -180; degrees < 180; degrees += 0.25) {
    const [red, green] = colourAt(image, onTrack(dial, degrees));
    if (green - red > 128) filled.push(degrees);
  }
  return filled.length > 0 ? [filled[0], filled.at(-1)] : [];
}
