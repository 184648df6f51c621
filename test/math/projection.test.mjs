import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { project, projectionOfCorners, reverse } from '../../dist/esm/math/projection.js';

const BOX = { width: 200, height: 120 };
const CORNERS = [
  { x: 0, y: 0 },
  { x: 200, y: 0 },
  { x: 0, y: 120 },
  { x: 200, y: 120 },
];

/** As CSS draws a point under `perspective: 500px` and `rotateY() rotateX()`. */
const tilted = (aboutX, aboutY) => (point) => {
  const [y, z] = [point.y * Math.cos(aboutX), point.y * Math.sin(aboutX)];
  const x = point.x * Math.cos(aboutY) + z * Math.sin(aboutY);
  const scale = 500 / (500 - (z * Math.cos(aboutY) - point.x * Math.sin(aboutY)));
  return { x: 300 + x * scale, y: 40 + y * scale };
};
const isNear = (a, b) => Math.hypot(a.x - b.x, a.y - b.y) < 1e-6;

it('four corners give the place of every other point under perspective, there and back', () => {
  const tilt = fc.double({ min: -1.2, max: 1.2, noNaN: true });
  const place = fc.integer({ min: -100, max: 250 });
  fc.assert(
    fc.property(tilt, tilt, fc.record({ x: place, y: place }), (aboutX, aboutY, point) => {
      const draw = tilted(aboutX, aboutY);
      const projection = projectionOfCorners(BOX, CORNERS.map(draw));
      assert.ok(isNear(project(projection, point), draw(point)));
      assert.ok(isNear(project(reverse(projection), draw(point)), point));
    }),
    { seed: 37, numRuns: 1000 },
  );
});

it('a point past the horizon, or on a flattened box, is nowhere', () => {
  const fromScreen = (draw, point) => project(reverse(projectionOfCorners(BOX, CORNERS.map(draw))), point);
  assert.equal(fromScreen(tilted(1, 0), { x: 300, y: -1000 }), undefined);
  assert.equal(
    fromScreen(({ x }) => ({ x, y: 5 }), { x: 3, y: 5 }),
    undefined,
  );
});
