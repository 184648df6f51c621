import { Playback } from '../../dist/esm/audio/playback/playback.js';
import { Side } from '../../dist/esm/audio/records/side.js';
import { FakeOutput } from './fake-output.mjs';

export const sourceOf = (duration) => ({ src: `blob:${duration}`, duration });

export const sideOfTracks = (tracks) => new Side({ rpm: 45 }, tracks);

export const sideOf = (...lengths) =>
  sideOfTracks(lengths.map((length) => ({ source: sourceOf(length), start: 0 })));

/** The real rules on a stand-in output, and the events that a page would hear. */
export function createRig() {
  const output = new FakeOutput();
  const events = [];
  const playback = new Playback(output, {
    onEvent(type) {
      if (!['statechange', 'motionchange', 'timeupdate'].includes(type)) events.push(type);
    },
    onMeasured() {},
  });
  function run(seconds) {
    output.run(seconds);
    output.deliverReports();
  }
  return { playback, output, events, run };
}
