import { Playback } from '../../dist/esm/player/core/playback/playback.js';
import { Side } from '../../dist/esm/player/tracks/side.js';
import { FakeEngine } from '../support/fake-engine.mjs';

export const sourceOf = (duration) => ({ src: `blob:${duration}`, duration });

export const sideOfTracks = (tracks) => new Side({ rpm: 45 }, tracks);

export const sideOf = (...lengths) =>
  sideOfTracks(lengths.map((length) => ({ source: sourceOf(length), start: 0 })));

/** The real rules on a stand-in engine, and the events that a page would hear. */
export function createRig() {
  const engine = new FakeEngine();
  const events = [];
  const playback = new Playback(engine, {
    onEvent(type) {
      if (!['statechange', 'motionchange', 'timeupdate', 'seeking', 'seeked'].includes(type))
        events.push(type);
    },
    onMeasured() {},
    diagnose: async (source, code) => ({ cause: 'damaged', name: source.src, code }),
  });
  function run(seconds) {
    engine.run(seconds);
    engine.deliverReports();
  }
  return { playback, engine, events, run };
}
