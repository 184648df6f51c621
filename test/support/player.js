import { until } from './clock.js';
import { mount, part } from './dom.js';
import { centreOf, distance, polar } from './geometry.js';

export const toneUrl = (seconds) => `/media/tone-${seconds}.wav`;
export const tracks = (...lengths) =>
  lengths.map((seconds, index) => `<a href="${toneUrl(seconds)}">Track ${index + 1}</a>`).join('');

/** A player at one pixel to the millimetre, once it knows the length of all that is on it. */
export async function mountPlayer(attributes = '', children = '') {
  const player = await mount(`<record-player ${attributes} style="width: 450px">${children}</record-player>`);
  await until(() => !player.record || player.record.tracks.every(({ duration }) => duration), 'the lengths');
  return player;
}

export const textOf = (player, name) => part(player, name).textContent.trim();

export async function fixtureFile(fixture, name = fixture) {
  return new File([await (await fetch(`/media/${fixture}`)).blob()], name);
}

export function dropFiles(player, files) {
  const event = new Event('drop', { bubbles: true, cancelable: true });
  part(player, 'platter').dispatchEvent(Object.assign(event, { dataTransfer: { types: ['Files'], files } }));
  return event;
}

export const spindle = (player) => centreOf(part(player, 'platter'));
export const stylus = (player) => centreOf(part(part(player, 'arm'), 'stylus'));
export const stylusRadius = (player) => distance(spindle(player), stylus(player));
/** A point of the record that the arm is never over. */
export const groove = (player, radius, degrees = 180) => polar(spindle(player), radius, degrees);
/** Of a 12 inch record, whose music runs from 292.6 mm across to 115.2. */
export const radiusAt = (progress) => 146.3 - 88.7 * progress;
export const isArmAtRest = (player) => part(player, 'arm').currentAngle === 0 && !part(player, 'arm').lifted;

/** A query that has the server note each request, and a function that gives the URLs so far. */
export function requestLog() {
  const query = `log=${Math.random()}`;
  return [query, async () => (await fetch(`/media/log?${query}`)).json()];
}
