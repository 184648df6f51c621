import { apply, rotate } from '../math/index.js';
import { setAttributes } from '../svg.js';
import { rounded } from './forms.js';

const RADIUS = 120;
const byId = (id) => document.getElementById(id);
const at = (radius, degrees) => apply(rotate(degrees), { x: radius, y: 0 });
const term = (value, digits) =>
  rounded(value, digits) < 0 ? `(${rounded(value, digits)})` : rounded(value, digits);

function drawArc(name, radius, from, sweep) {
  const [start, end] = [at(radius, from), at(radius, from + sweep)];
  setAttributes(byId(`arc-${name}`), {
    d: `M${start.x} ${start.y}A${radius} ${radius} 0 ${+(Math.abs(sweep) > 180)} ${+(sweep > 0)} ${end.x} ${end.y}`,
  });
  setAttributes(byId(`name-${name}`), at(radius + 12, from + sweep / 2));
}

function show() {
  const B = byId('point').angle % 360;
  const A = (byId('turned').angle - B) % 360;
  const { x, y } = at(RADIUS, B);
  const { a: cos, b: sin } = rotate(A);
  const turned = apply(rotate(A), { x, y });
  drawArc('b', 60, 0, B);
  drawArc('a', 44, B, A);
  setAttributes(byId('legs'), { d: `M0 0H${x}V${y}` });
  // The same triangle, turned: its legs are x and y along the turned axes.
  setAttributes(byId('turned-legs'), { d: `M0 0L${x * cos} ${x * sin}L${turned.x} ${turned.y}` });
  byId('worked-x').textContent =
    `${term(x, 1)} × ${term(cos, 3)} − ${term(y, 1)} × ${term(sin, 3)} = ${rounded(turned.x, 1)}`;
  byId('worked-y').textContent =
    `${term(x, 1)} × ${term(sin, 3)} + ${term(y, 1)} × ${term(cos, 3)} = ${rounded(turned.y, 1)}`;
}

document.querySelector('.circle').addEventListener('input', show);
show();
