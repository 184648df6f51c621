// Reading a wheel as a visitor sees it.
import { mount, part } from './dom.js';
import { bearing, centreOf, polar } from './geometry.js';
import { fakePointer } from './input.js';
import { colourAt, screenshot } from './pixels.js';

/** Each is named after its colour. */
export const COLOURS = {
  red: '255,0,0',
  lime: '0,255,0',
  blue: '0,0,255',
  yellow: '255,255,0',
  cyan: '0,255,255',
};

const COLOURED = Object.keys(COLOURS).map((name) => `<option data-color="${name}">${name}</option>`);

export const numbered = (count) =>
  Array.from({ length: count }, (_, index) => `<option>${index}</option>`).join('');

/** 300 px wide. */
export const mountWheel = (attributes = '', options = COLOURED.join('')) =>
  mount(`<spin-wheel style="width: 300px; margin: 30px" ${attributes}>${options}</spin-wheel>`);

export const allParts = (wheel, name) => [...wheel.shadowRoot.querySelectorAll(`[part="${name}"]`)];

export const announced = (wheel) => wheel.shadowRoot.querySelector('[role="status"]').textContent.trim();

/** Clockwise, from computed styles. */
export function turnOf(element) {
  const { a, b } = new DOMMatrix(getComputedStyle(element).transform);
  return bearing({ x: 0, y: 0 }, { x: a, y: b });
}

export const faceOf = (wheel) => wheel.shadowRoot.querySelector('.rotor');

/** `degrees` clockwise from the top, at a share of the wheel's width from its centre. */
export const onWheel = (wheel, degrees, share = 0.3) =>
  polar(centreOf(wheel), share * wheel.offsetWidth, degrees - 90);

/** Clockwise from the top. */
export const directionOfPart = (wheel, element) => bearing(centreOf(wheel), centreOf(element)) + 90;

/** The wedge that is drawn on the line from the marker to the centre, and so many degrees beside it. */
export function wedgeUnderMarker(wheel, aside = 0) {
  const { x, y } = onWheel(wheel, directionOfPart(wheel, part(wheel, 'marker')) + aside, 0.4);
  const index = allParts(wheel, 'wedge').findIndex((path) => {
    const { left, top, width } = path.ownerSVGElement.getBoundingClientRect();
    const turn = turnOf(faceOf(wheel)) + turnOf(faceOf(wheel).parentElement);
    const local = new DOMMatrix()
      .rotate(-turn)
      .scale(100 / wheel.offsetWidth)
      .transformPoint({ x: x - left - width / 2, y: y - top - width / 2 });
    return path.isPointInFill(local);
  });
  return allParts(wheel, 'label')[index]?.textContent;
}

/** The name of the colour in a screenshot, between the hub and the label, on the way to the marker. */
export async function colourUnderMarker(wheel) {
  const point = onWheel(wheel, directionOfPart(wheel, part(wheel, 'marker')), 0.14);
  const seen = colourAt(await screenshot(), point).map((byte) => (byte > 170 ? 255 : 0));
  return Object.keys(COLOURS).find((name) => COLOURS[name] === seen.join());
}

/** Drags it by `degrees` in `ms`, and lets go at that speed. */
export async function dragWheel(clock, wheel, degrees, ms) {
  fakePointer(faceOf(wheel), 'pointerdown', onWheel(wheel, 0));
  for (let move = 1; move <= 10; move++) {
    await clock.advance(ms / 10);
    fakePointer(wheel, 'pointermove', onWheel(wheel, (degrees * move) / 10));
  }
  fakePointer(wheel, 'pointerup', onWheel(wheel, degrees));
  await wheel.updateComplete;
}

/** Gives an object that gets the promise's `value` or `error`. */
export function watch(promise) {
  const outcome = {};
  promise.then(
    (value) => Object.assign(outcome, { value }),
    (error) => Object.assign(outcome, { error }),
  );
  return outcome;
}

/** Longer than any spin with the default settings. */
export const SPIN_MS = 6000;
