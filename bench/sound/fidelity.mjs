// What the motor and the resampler do to a tone, at the speakers.
import {
  between,
  cycleFrequencies,
  longestSilenceMs,
  peak,
  SAMPLE_RATE,
  soundEdges,
} from '../../test/support/signal.js';
import { verdict } from '../harness.mjs';
import { toneFile } from './files.mjs';
import { inEachEngine, record, urlOf } from './rig.mjs';

const decibels = (ratio) => 20 * Math.log10(ratio);

/** The level of a tone in half a second from `fromMs` after its start, and the peak of all else. */
function toneIn({ music }, hertz, fromMs = 1200) {
  const start = Math.round(soundEdges(music).starts[0]) + fromMs;
  const samples = between(music, start, start + 500);
  const angleAt = (index) => (2 * Math.PI * hertz * index) / SAMPLE_RATE;
  const [x, y] = [Math.cos, Math.sin].map(
    (wave) =>
      (2 * samples.reduce((sum, sample, index) => sum + sample * wave(angleAt(index)), 0)) / samples.length,
  );
  const rest = samples.map(
    (sample, index) => sample - x * Math.cos(angleAt(index)) - y * Math.sin(angleAt(index)),
  );
  return { level: Math.hypot(x, y), rest: peak(rest) };
}

export const fidelity = inEachEngine(async (page) => {
  const play = (url, attributes = '') => record(page, 'playFor', [url], attributes, 2200);

  const high = urlOf(toneFile(15_000, 5));
  const [ours, bare] = [await play(high), await record(page, 'bareAudio', [high], 2200)].map((heard) =>
    toneIn(heard, 15_000),
  );
  verdict(
    'dB from <audio> at 15 kHz, after the motor has run',
    Math.abs(decibels(ours.level / bare.level)),
    '<=',
    0.3,
  );
  verdict('dB of the loudest tick meanwhile', decibels(ours.rest / ours.level), '<=', -60);

  for (const hertz of [1000, 16_000]) {
    const { level, rest } = toneIn(
      await play(urlOf(toneFile(hertz, 5, { rate: 44_100 })), 'engine="worklet"'),
      hertz,
    );
    verdict(`dB of error at ${hertz} Hz, from 44.1 to 48 kHz`, decibels(rest / level), '<=', -80);
  }

  const { music } = await play(urlOf(toneFile(2000, 5)), 'engine="worklet"');
  const pitches = cycleFrequencies(music).filter((hertz) => hertz > 400);
  const steps = pitches.slice(1).map((hertz, index) => Math.abs(hertz - pitches[index]) / 20);
  const { starts, stops } = soundEdges(music);
  verdict("percent of full speed in the ramps' biggest step", Math.max(...steps), '<=', 1);
  verdict(
    'ms of silence in them',
    longestSilenceMs(between(music, starts[0] + 100, stops.at(-1) - 100)),
    '<=',
    0,
  );
});
