import { describe, it } from 'node:test';
import { expect } from 'chai';
import { asTold, reportsBetween } from '../../dist/esm/player/engines/events.js';

const PAUSED = {
  ...{ load: {}, activity: 'stopped', runningRate: 0, time: 5, duration: 60, arrivals: 0 },
  ...{ readyState: 4, networkState: 1, currentSrc: 'a.mp3', volume: 1, muted: false, rate: 1 },
};
const PLAYING = { activity: 'running', isWaiting: false };
const WAITING = { activity: 'running', isWaiting: true, readyState: 1 };
const OPENING = { load: {}, time: 0, duration: NaN, readyState: 0, networkState: 3 };

/** What a page hears at each of these changes in turn. */
function heardAt(...changes) {
  let told = asTold(PAUSED);
  return changes.map((change) => {
    const before = told;
    told = asTold({ ...before, ...change }, before);
    return reportsBetween(before, told)
      .map(({ type, event }) => event ?? type)
      .filter((type) => !['motionchange', 'sourcechange'].includes(type))
      .join(' ');
  });
}

describe('the events between snapshots', () => {
  for (const [what, ...steps] of [
    ['of no change are none', [{}, '']],
    [
      'of a new source come once each',
      [OPENING, 'abort emptied'],
      [{ networkState: 2 }, 'loadstart'],
      [{ arrivals: 1, readyState: 1, duration: 60 }, 'progress measured durationchange loadedmetadata'],
      [{ isStalled: true }, 'stalled'],
      [{ readyState: 4, networkState: 1 }, 'suspend loadeddata canplay canplaythrough'],
      [{ readyState: 0 }, ''],
      [{ readyState: 4 }, ''],
    ],
    ['of a source that had not begun have no abort', [OPENING, 'abort emptied'], [{ load: {} }, 'emptied']],
    [
      'of a seek in play',
      [PLAYING, 'playing'],
      [{ ...WAITING, seeking: true, time: 30 }, 'seeking waiting'],
      [{ ...PLAYING, seeking: false, readyState: 4 }, 'timeupdate seeked canplay playing canplaythrough'],
    ],
    [
      'of a lap under loop are those of a seek',
      [PLAYING, 'playing'],
      [{ ranOn: { track: 0 }, time: 0 }, 'ran-on seeking timeupdate seeked'],
    ],
    ['of the end come once', [{ activity: 'finished', time: 60 }, 'timeupdate finished'], [{}, '']],
    [
      'of a seek that fails have no seeked',
      [{ seeking: true }, 'seeking'],
      [{ seeking: false, broken: true, error: 3 }, 'failed'],
      [{}, ''],
    ],
    ['of settings', [{ muted: true, rate: 2 }, 'volumechange ratechange'], [{ rate: 2 + 1e-9 }, '']],
  ]) {
    it(what, () =>
      expect(heardAt(...steps.map(([change]) => change))).to.eql(steps.map(([, heard]) => heard)),
    );
  }
});
