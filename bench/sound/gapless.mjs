// Track changes, at the speakers.
import { holdAgainst } from '../../test/support/noise.mjs';
import { soundEdges } from '../../test/support/signal.js';
import { median, verdict } from '../harness.mjs';
import { FORMATS, noise, noiseFile, toneFile } from './files.mjs';
import { inEachEngine, record, urlOf } from './rig.mjs';

/** In samples, and at no codec's frame. */
const CUTS = [0, 170_001, 230_003, 290_000];
const LAP = 60_007;
const AT_ONCE = 'spin-up="0s" spin-down="0s"';

const albumOf = (format, query) =>
  CUTS.slice(1).map((cut, index) => urlOf(noiseFile(CUTS[index], cut, format), query));

/** Seconds of the noise: from one before the first change to half a second after the second. */
const ACROSS_CHANGES = { from: 2.5, to: 5.3 };
const ACROSS_LAPS = { from: 0.7, to: 3 };
const laps = Float32Array.from({ length: 3 * LAP }, (_, at) => noise[at % LAP]);

const isFaulty = ({ wrongMs, slipsMs }) => wrongMs > 0 || slipsMs.length > 0;
const inWords = ({ wrongMs, slipsMs }) => `${wrongMs}; ${slipsMs.slice(0, 4).join(', ') || 'none'}`;

const judge = async (page, original, seconds, ...scene) =>
  holdAgainst((await record(page, ...scene)).music, original, seconds);

export const gapless = inEachEngine(async (page) => {
  const hardest = { blockAt: 2.6, mustBeHidden: !!page.hide };
  const cases = {
    album: (format) => judge(page, noise, ACROSS_CHANGES, 'album', albumOf(format), AT_ONCE),
    loop: (format) =>
      judge(page, laps, ACROSS_LAPS, 'playFor', [urlOf(noiseFile(0, LAP, format))], `loop ${AT_ONCE}`, 3500),
    [`300 ms host, blocked${page.hide ? ', hidden' : ''}`]: (format) =>
      judge(page, noise, ACROSS_CHANGES, 'album', albumOf(format, '?slow'), AT_ONCE, hardest),
  };
  console.log('Milliseconds that are wrong; and the slips');
  for (const [name, measure] of Object.entries(cases)) {
    const results = [];
    for (const format of FORMATS) results.push(await measure(format));
    console.log(
      `       ${FORMATS.map((format, index) => `${format} ${inWords(results[index])}`).join(' | ')}`,
    );
    verdict(`formats with anything wrong, ${name}`, results.filter(isFaulty).length, '<=', 0);
  }
  const { music } = await record(page, 'gapless5', albumOf('flac'));
  console.log(`       Gapless-5, in FLAC: ${inWords(holdAgainst(music, noise, ACROSS_CHANGES))}`);
});

/** In milliseconds. */
function gapsIn({ music }) {
  const { starts, stops } = soundEdges(music, 1);
  return starts.slice(1).map((start, index) => start - stops[index]);
}

export const gaps = inEachEngine(async (page) => {
  const mixed = [
    [44_100, 2],
    [48_000, 1],
    [22_050, 1],
    [96_000, 6],
  ].map(([rate, channels]) => urlOf(toneFile(2000, 1, { rate, channels })));
  verdict(
    'ms of gap between rates and channels',
    Math.max(0, ...gapsIn(await record(page, 'album', mixed, AT_ONCE))),
    '<=',
    0,
  );

  for (const host of ['quick', 'slow']) {
    const foreign = () =>
      [1, 2, 3, 4].map(() =>
        urlOf(toneFile(2000, 2), `?${host}&${Math.random()}`).replace('127.0.0.1', 'localhost'),
      );
    const [ours, bare] = [
      gapsIn(await record(page, 'album', foreign(), AT_ONCE)),
      gapsIn(await record(page, 'bareAudio', foreign())),
    ].map((all) => Math.round(median([...all.sort((a, b) => b - a), 0, 0, 0].slice(0, 3))));
    verdict(`ms of gap without CORS on a ${host} host, where <audio> leaves ${bare}`, ours, '<=', bare - 1);
  }
});
