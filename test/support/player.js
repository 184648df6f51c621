import { until } from './clock.js';
import { mount, part, useMotionPreference } from './dom.js';
import { centreOf, distance, polar } from './geometry.js';

export const toneUrl = (seconds) => `/media/tone-${seconds}.wav`;
export const tracks = (...lengths) =>
  lengths.map((seconds, index) => `<a href="${toneUrl(seconds)}">Track ${index + 1}</a>`).join('');

/** Without a GPU, turning a disc takes most of a core. One with `motion="always"` still turns. */
export function keepDiscsStill() {
  useMotionPreference({ reduced: true });
}

/** For tests that do not look at the player at all. It keeps its layout, and takes the pointer. */
export function leaveUnpainted() {
  const style = Object.assign(document.createElement('style'), {
    textContent: 'record-player { opacity: 0 }',
  });
  keepDiscsStill();
  before(() => document.head.append(style));
  after(() => style.remove());
}

/** A player at one pixel to the millimetre, once it knows the length of all that is on it. */
export async function mountPlayer(attributes = '', children = '') {
  const player = await mount(`<record-player ${attributes} style="width: 450px">${children}</record-player>`);
  await until(() => !player.record || player.record.tracks.every(({ duration }) => duration), 'the lengths');
  return player;
}

export const mediaOf = (player) => player.shadowRoot.querySelector('audio');
export const textOf = (player, name) => part(player, name).textContent.trim();

/** Waits until the position has moved on by `seconds`. */
export function advances(player, seconds = 0.2) {
  const start = player.currentTime;
  return until(() => player.currentTime > start + seconds, `playback from ${start}`);
}

/** The rate at which it is really playing. */
export const rateOf = (player) => player.playerCore.engine.runningRate;

export const atSpeed = (player) =>
  until(() => Math.abs(rateOf(player) - player.playbackRate) < 1e-6, 'full speed');

export const atRest = (player) => until(() => rateOf(player) === 0, 'rest');

export async function playing(attributes, children) {
  const player = await mountPlayer(attributes, children);
  await player.play();
  await atSpeed(player);
  await advances(player);
  return player;
}

/** Runs what takes hold of the record, and waits until the worklet has the samples on both sides of the needle. */
export async function readyToScratch(player, takeHold) {
  await takeHold();
  const { engine } = player.playerCore;
  const hasSamplesBehind = ({ buffered }) =>
    buffered.length > 0 && buffered.start(0) < Math.max(0.01, engine.time - 3);
  await until(
    () => engine.kind === 'worklet' && engine.media.readyState === 4 && hasSamplesBehind(engine.media),
    'the samples',
  );
}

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
export const armAt = (player, radius, tolerance = 0.7) =>
  until(() => Math.abs(stylusRadius(player) - radius) < tolerance, `the stylus at ${radius} mm`);
export const armAtRest = (player) =>
  until(() => part(player, 'arm').currentAngle === 0 && !part(player, 'arm').lifted, 'the rest');

/** A query that has the server note each request, and a function that gives the URLs so far. */
export function requestLog() {
  const query = `log=${Math.random()}`;
  return [query, async () => (await fetch(`/media/log?${query}`)).json()];
}
