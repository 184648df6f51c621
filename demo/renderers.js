import { filterPlacement, frameStack, rotate, toCss } from './math/index.js';
import { setAttributes } from './svg.js';

const SIZE = { width: 120, height: 120 };
const form = document.querySelector('form');
const records = [...document.querySelectorAll('spin-record')];
for (const record of records) record.after(document.querySelector('template').content.cloneNode(true));

/** Each takes a new speed at its own moment, and drawing a stack of frames holds up the next. */
async function bringIntoStep() {
  await Promise.all(records.map((record) => record.updateComplete));
  for (const record of records.slice(1)) record.angle = records[0].angle;
}
bringIntoStep();

form.oninput = () => {
  const { rpm, fps, x, y, paused } = form.elements;
  for (const slider of [rpm, fps, x, y]) slider.parentNode.querySelector('output').value = slider.value;
  for (const record of records) {
    Object.assign(record, {
      rpm: rpm.value,
      fps: fps.value,
      pivot: `${x.value}% ${y.value}%`,
      paused: paused.checked,
    });
  }
  bringIntoStep();
};

/** The angle of the frame that is showing, which with `fps` is a step behind the true one. */
function shownAngle({ angle, velocity, rpm, fps }) {
  if (!velocity) return angle;
  const step = frameStack(rpm, fps).stepDegrees * Math.sign(rpm);
  return Math.floor(angle / step) * step;
}

function draw() {
  const pivot = {
    x: (SIZE.width * form.elements.x.value) / 100,
    y: (SIZE.height * form.elements.y.value) / 100,
  };
  const angle = shownAngle(records[0]);
  const { filter, left, top, width, height } = filterPlacement(rotate(angle), SIZE, pivot);
  for (const overlay of document.querySelectorAll('.diagram svg')) {
    setAttributes(overlay.querySelector('.turned'), { transform: toCss(rotate(angle, pivot)) });
    setAttributes(overlay.querySelector('.envelope'), { x: left, y: top, width, height });
    setAttributes(overlay.querySelector('line'), { x2: left, y2: top });
    setAttributes(overlay.querySelector('circle'), { cx: pivot.x, cy: pivot.y });
  }
  const code = document.getElementById('filter');
  const text = `filter: ${filter};\nleft: ${Math.round(left)}px;\ntop: ${Math.round(top)}px;`;
  if (code.textContent !== text) code.textContent = text;
  requestAnimationFrame(draw);
}
draw();
