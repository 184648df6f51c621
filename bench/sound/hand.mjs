// A hand on the record, at the speakers. The page beeps from the same pointer event.
import { holdAgainst } from '../../test/support/noise.mjs';
import { between, biggestStep, cycleFrequencies, soundEdges } from '../../test/support/signal.js';
import { median, verdict } from '../harness.mjs';
import { LEVEL, noise, noiseFile, toneFile } from './files.mjs';
import { inEachEngine, record, urlOf } from './rig.mjs';

const everyOther = (values, first) => values.filter((_, index) => index % 2 === first);

/** The median of the milliseconds from each beep to the nearest of `edges`. */
const delayOf = (edges, beeps) =>
  median(beeps.map((beep) => edges.map((edge) => edge - beep).sort((a, b) => Math.abs(a) - Math.abs(b))[0]));

async function measureHolds(page, tone) {
  const { music, beeps } = await record(page, 'holds', tone);
  const { starts, stops } = soundEdges(music);
  verdict('ms from a hand landing until silence', delayOf(stops, everyOther(beeps, 0)), '<=', 30);
  verdict('ms from letting go until music', delayOf(starts, everyOther(beeps, 1)), '<=', 30);
  const ownStep = 2 * LEVEL * Math.sin((Math.PI * 2000) / 48_000);
  const held = between(music, beeps[0] - 100, beeps.at(-1) + 300);
  verdict("the biggest step between two samples / the tone's own", biggestStep(held) / ownStep, '<=', 1.05);

  const ofNoise = await record(page, 'holds', urlOf(noiseFile(0, noise.length, 'flac')));
  const { slipsMs } = holdAgainst(ofNoise.music, noise, { from: 1, to: 4.6 });
  const edges = soundEdges(ofNoise.music, 200);
  const misses = slipsMs
    .filter((ms) => ms > 200)
    .map((ms, index) => ms - (edges.starts[index + 1] - edges.stops[index]));
  // Slowing down and speeding up take 5 ms each, and are heard.
  console.log(`       Noise is put back by its silence and ${median(misses).toFixed(1)} ms.`);
  verdict('other slips in it', slipsMs.length - misses.length, '<=', 0);
}

/** The hand goes at half speed, and at each beep changes to full speed or back. */
async function measureStrokes(page, tone) {
  const { music, beeps } = await record(page, 'strokes', tone);
  const hertzAt = (ms, length) => cycleFrequencies(between(music, ms, ms + length));
  const speedUps = everyOther(beeps, 0);
  // Cycles that were not played, against a sound with no lag, are the distance that it has fallen behind.
  verdict(
    'ms that the sound is behind the hand',
    median(speedUps.map((ms) => 600 - (hertzAt(ms, 300).length + 1))),
    '<=',
    25,
  );
  const steady = speedUps.flatMap((ms) => hertzAt(ms + 200, 250));
  const flutter = Math.sqrt(steady.reduce((sum, hertz) => sum + (hertz / 2000 - 1) ** 2, 0) / steady.length);
  console.log(`       Under a steady hand its pitch wavers by ${(100 * flutter).toFixed(1)}% (RMS).`);
}

export const hand = inEachEngine(async (page) => {
  const tone = urlOf(toneFile(2000, 20));
  await measureHolds(page, tone);
  await measureStrokes(page, tone);
});
