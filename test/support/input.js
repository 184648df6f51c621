// Real input, sent through the browser's driver.
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { settle } from './clock.js';
import { part } from './dom.js';
import { centreOf, polar } from './geometry.js';

afterEach(() => resetMouse());

export const moveTo = ({ x, y }) => sendMouse({ type: 'move', position: [Math.round(x), Math.round(y)] });

export async function pressAt(point, button = 'left') {
  await moveTo(point);
  await sendMouse({ type: 'down', button });
  await settle();
}

export async function moveThrough(...points) {
  for (const point of points) await moveTo(point);
  await settle();
}

export async function release(button = 'left') {
  await sendMouse({ type: 'up', button });
  await settle();
}

export async function clickAt({ x, y }) {
  await sendMouse({ type: 'click', position: [Math.round(x), Math.round(y)] });
  await settle();
}

export async function press(key) {
  await sendKeys({ press: key });
  await settle();
}

/** The points of an arc after `from`, at most 30° apart. */
export function arc(centre, radius, from, to) {
  const count = Math.ceil(Math.abs(to - from) / 30);
  return Array.from({ length: count }, (_, index) =>
    polar(centre, radius, from + ((to - from) * (index + 1)) / count),
  );
}

/** For what a driver cannot send: exact timing, `pointercancel`, a second finger. */
export function fakePointer(target, type, { x, y }, { timeStamp = performance.now(), ...init } = {}) {
  const event = new PointerEvent(type, {
    clientX: x,
    clientY: y,
    pointerId: 77,
    bubbles: true,
    composed: true,
    ...init,
  });
  target.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: timeStamp }));
}

/** Turns a record at 600° a second for 0.2 s, with `rate` moves a second, and lets go after `restMs`. */
export async function fling(clock, record, rate = 60, restMs = 0) {
  const at = (ms) => polar(centreOf(record), 900, 0.6 * ms);
  fakePointer(part(record, 'disc'), 'pointerdown', at(0));
  for (let move = 1; move <= rate / 5; move++) {
    await clock.advance(1000 / rate);
    fakePointer(record, 'pointermove', at((move * 1000) / rate));
  }
  await clock.advance(restMs);
  fakePointer(record, 'pointerup', at(200));
}
