// What a listener hears of each thing that the player does, on the engine that the browser gets by default.
import {
  between,
  cycleFrequencies,
  frequency,
  loudness,
  peak,
  SAMPLE_RATE,
  soundEdges,
} from '../../test/support/signal.js';
import { verdict } from '../harness.mjs';
import { LEVEL, toneFile } from './files.mjs';
import { inEachEngine, record, urlOf } from './rig.mjs';

const SILENT = 0.001;

const endOf = ({ music }) => music.slice(-0.25 * SAMPLE_RATE);
const percentOff = (value, wanted) => 100 * Math.abs(value / wanted - 1);
const cyclesBetween = ({ music }, low, high) =>
  cycleFrequencies(music).filter((hertz) => hertz > low && hertz < high).length;
const withoutCors = (url) => url.replace('127.0.0.1', 'localhost');

async function measureSettings(page, tone) {
  const hear = async (...scene) => endOf(await record(page, ...scene));
  for (const [what, url, attributes, hertz] of [
    ['at 45', tone, 'speed="45"', 594],
    ['without CORS', withoutCors(tone), '', 440],
    ['in AIFF', urlOf('test/fixtures/tagged.aiff'), 'loop', 440],
  ]) {
    const heard = await hear('playWith', url, attributes);
    verdict(`percent off the pitch ${what}`, percentOff(frequency(heard), hertz), '<=', 0.5);
  }
  const half = peak(await hear('playWith', tone, 'volume="50%"'));
  verdict('percent off the level at half volume', percentOff(half, LEVEL / 2), '<=', 12);
  verdict('level when muted', peak(await hear('playWith', tone, '', { muted: true })), '<=', SILENT);
  verdict(
    'level after a dead stop at a new pitch',
    peak(await hear('stopAfterNewPitch', tone)),
    '<=',
    SILENT,
  );
  verdict('level when createAudioNode() has the sound', peak(await hear('playIntoNode', tone)), '<=', SILENT);
  const braked = await record(page, 'playFor', [tone], 'spin-up="0s"', 1500);
  verdict('cycles at a lower pitch as it brakes', cyclesBetween(braked, 100, 380), '>=', 6);
}

async function measureHolds(page, tone) {
  // Without CORS, so that no scratch stands in for the fade.
  const { music } = await record(page, 'holdAndLetGo', withoutCors(tone));
  const { starts, stops } = soundEdges(music, 200);
  const fadeMs = (from, to) =>
    5 *
    loudness(between(music, Math.round(from), Math.round(to)), 5).filter(
      (level) => level > 0.05 && level < 0.45,
    ).length;
  verdict('ms of fade as a hand lands', fadeMs(stops.at(-2) - 400, stops.at(-2)), '>=', 35);
  verdict('ms of fade as it lets go', fadeMs(starts.at(-1), starts.at(-1) + 400), '>=', 80);
  verdict(
    'level of a record that went on under a hand',
    peak(endOf(await record(page, 'swapWhileHeld', tone))),
    '>=',
    0.45,
  );

  const scratched = await record(page, 'scratchIntoTrackBefore', [tone, `${tone}?second`]);
  verdict(
    'level of a scratch into the track before',
    scratched.outcome === 0 ? peak(endOf(scratched)) : 0,
    '>=',
    0.3,
  );

  for (const [where, ...scene] of [
    ['on an idle page', 'backspin', tone, 0],
    ['on a page that is busy for 0.6 s', 'backspin', tone, 600],
    ['on a followed <audio>', 'backspinFollowed', tone],
  ]) {
    const heard = await record(page, ...scene);
    const [at2, at3, at4] = [2, 3, 4].map((rate) =>
      cyclesBetween(heard, 440 * (rate - 0.5), 440 * (rate + 0.5)),
    );
    verdict(
      `fewest cycles at 2, 3 or 4 times the speed in a backspin ${where}`,
      Math.min(at2, at3, at4),
      '>=',
      11,
    );
    verdict('seconds that its distance is from 2', Math.abs(heard.outcome - 2), '<=', 0.8);
  }
}

/** A silent record, at one turn a second. */
async function measureSurface(page) {
  for (const engine of ['media', 'worklet']) {
    const attributes = `rpm="60" loop surface-noise="1" spin-up="0s" engine="${engine}"`;
    const heard = await record(page, 'playFor', [urlOf('test/fixtures/side.flac')], attributes, 4500);
    const { music } = heard;
    verdict(
      `loud samples in the needle's thump on ${engine}`,
      music.filter((sample) => Math.abs(sample) > 0.1).length,
      '>=',
      500,
    );
    const start = Math.round(soundEdges(music).starts[0]) + 1500;
    const [first, second] = [start, start + 1000].map((ms) => {
      const turn = between(music, ms, ms + 1000).map(Math.abs);
      return turn.indexOf(peak(turn));
    });
    verdict(
      'ms by which the loudest pop moves from one turn to the next',
      (1000 * Math.abs(first - second)) / SAMPLE_RATE,
      '<=',
      1,
    );
    verdict('level once it has stopped', peak(music.slice(-0.05 * SAMPLE_RATE)), '<=', SILENT);
  }
}

export const speakers = inEachEngine(async (page) => {
  const tone = urlOf(toneFile(440, 20));
  await measureSettings(page, tone);
  await measureHolds(page, tone);
  await measureSurface(page);
  verdict(
    'degrees that the disc is off the sound after a seek',
    (await record(page, 'discAfterSeek', tone)).outcome,
    '<=',
    20,
  );
});
