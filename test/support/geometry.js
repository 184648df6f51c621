import { expect } from '@open-wc/testing';
import { part } from './dom.js';

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** The point `radius` from `centre`, `degrees` clockwise from three o'clock. */
export const polar = (centre, radius, degrees) => ({
  x: centre.x + radius * Math.cos((degrees * Math.PI) / 180),
  y: centre.y + radius * Math.sin((degrees * Math.PI) / 180),
});

export const bearing = (centre, point) =>
  (Math.atan2(point.y - centre.y, point.x - centre.x) * 180) / Math.PI;

/** The angle that the browser draws a record or an arm at, from computed styles. */
export function drawnAngle(element) {
  const { a, b } = ['disc', 'label', 'arm']
    .map((name) => part(element, name))
    .filter(Boolean)
    .reduce(
      (product, piece) => product.multiply(new DOMMatrix(getComputedStyle(piece).transform)),
      new DOMMatrix(),
    );
  return bearing({ x: 0, y: 0 }, { x: a, y: b });
}

export function expectAngle(actual, expected, tolerance = 0.05) {
  const difference = ((((actual - expected) % 360) + 540) % 360) - 180;
  expect(difference, `${actual}° against ${expected}°`).to.be.closeTo(0, tolerance);
}

export const expectNear = (actual, expected, tolerance) =>
  expect(
    distance(actual, expected),
    `${JSON.stringify(actual)} against ${JSON.stringify(expected)}`,
  ).to.be.at.most(tolerance);
