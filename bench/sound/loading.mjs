// How soon an album sounds, and what reading costs.
import { statSync } from 'node:fs';
import { longestSilenceMs, soundEdges } from '../../test/support/signal.js';
import { median, ROUNDS, verdict, withPage } from '../harness.mjs';
import { hourFile, LONG_ENCODINGS, longFile, toneFile } from './files.mjs';
import { bytesSentFor, inEachEngine, record, runScene, urlOf } from './rig.mjs';

const FIRST_STARTS = 20;

async function msToSound(page, tag, query) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const urls = [1, 2].map((track) => urlOf(toneFile(2000, 20), `${query}&${Math.random()}${track}`));
    const { music, beeps } = await record(page, 'start', tag, urls);
    times.push(soundEdges(music).starts[0] - beeps[0]);
  }
  return Math.round(median(times));
}

/** A script plays a drawn player, whose worklet has yet to load. */
async function countBrokenStarts(page) {
  const tone = urlOf(toneFile(2000, 20, { rate: 44_100 }));
  let count = 0;
  for (let round = 0; round < FIRST_STARTS; round++) {
    const { music } = await record(
      page,
      'playFor',
      [tone],
      'engine="worklet" spin-up="0s" spin-down="0s"',
      700,
    );
    if (longestSilenceMs(music) > 0) count++;
  }
  return count;
}

export const start = inEachEngine(async (page) => {
  for (const query of ['?quick', '?slow']) {
    const [ours, bare] = [
      await msToSound(page, 'record-player', query),
      await msToSound(page, 'audio', query),
    ];
    console.log(`       From Play to sound on a ${query.slice(1)} host: ${ours} ms; <audio> takes ${bare}.`);
    if (query === '?quick') verdict('ms later than <audio>', ours - bare, '<=', 150);
  }
  verdict(`of ${FIRST_STARTS} first starts that break off`, await countBrokenStarts(page), '<=', 0);
});

/** The long files have noise on the right too. A beep is a steady level, which a mean over 2 ms keeps. */
function beepsAmongNoise(samples) {
  let sum = 0;
  const isBeep = samples.map((sample, index) => {
    sum += sample - (samples[index - 96] ?? 0);
    return sum / 96 > 0.25;
  });
  return soundEdges(isBeep, 200).starts;
}

export const hour = inEachEngine(async (page) => {
  console.log('Milliseconds to sound, from the start and from 50 minutes in');
  for (const ending of ['mp3', 'vbr.mp3', 'm4a', 'opus']) {
    const times = [];
    for (const tag of ['record-player', 'audio']) {
      const { music, right } = await record(
        page,
        'startAndSeek',
        tag,
        urlOf(hourFile(ending), '?counted'),
        3000,
      );
      const { starts } = soundEdges(music, 200);
      const beeps = beepsAmongNoise(right);
      const msAfter = (beep) => Math.round(starts.find((ms) => ms > beep - 100) - beep);
      // Noise can pass for a beep between the two.
      const waits = [beeps[0], beeps.at(-1)].map(msAfter);
      times.push(waits.map((ms) => (Number.isNaN(ms) ? 'no sound' : ms)).join(' and '));
    }
    console.log(`       ${ending}: ${times[0]} on the worklet; ${times[1]} on <audio>`);
  }
});

export const bytes = inEachEngine(async (page) => {
  for (const ending of ['mp3', 'opus']) {
    const urls = [1, 2].map((track) => urlOf(longFile(ending), `?counted&${track}`));
    const sent = await bytesSentFor(page, 'album', urls, 'speed="533"');
    verdict(
      `bytes fetched to play an album in ${ending} / its size`,
      sent / (2 * statSync(longFile(ending)).size),
      '<=',
      1.3,
    );
  }
});

export const hosts = inEachEngine(async (page) => {
  const elsewhere = (query) =>
    urlOf(longFile('mp3'), `?counted&${query}&${Math.random()}`).replace('127.0.0.1', 'localhost');
  const size = statSync(longFile('mp3')).size;
  const sentFor = async (tag) => (await bytesSentFor(page, 'laps', tag, elsewhere('cacheable'), 4)) / size;
  const [ours, bare] = [await sentFor('record-player'), await sentFor('audio')];
  console.log(`       Four laps fetch ${ours.toFixed(2)} times the file; <audio> ${bare.toFixed(2)}.`);
  verdict('bytes for four laps from another origin / <audio>', ours / bare, '<=', 1.3);
  const laps = await runScene(page, 'laps', 'record-player', elsewhere(`expires=${Date.now() + 5000}`), 1);
  verdict('laps from a URL that expires after 5 s', laps, '>=', 1);
});

export const reading = () =>
  withPage(async (page) => {
    for (const ending of Object.keys(LONG_ENCODINGS)) {
      const costs = [];
      for (const from of [0, 100, 200, 229])
        costs.push(await bytesSentFor(page, 'read', urlOf(longFile(ending), '?counted'), from));
      const size = (statSync(longFile(ending)).size / 1e6).toFixed(0);
      verdict(
        `MB for the length or ten seconds of ${size} MB in ${ending}`,
        Math.max(...costs) / 1e6,
        '<=',
        4,
      );
    }
  });
