// The feeder and the worklet together, on decoders that give each sample its own number.
import { describe, it } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { expect } from 'chai';
import { cut } from '../../dist/esm/player/formats/decoding/cut.js';
import { Decoders } from '../../dist/esm/player/engines/worklet/decoders.js';
import { Feeder } from '../../dist/esm/player/engines/worklet/feeder.js';
import { blockOf, joined, RATE, Rig } from './rig.mjs';

/** The browser's idea of its length is out, as it often is. */
const sourceOf = (first, length) => ({
  samples: Float32Array.from({ length }, (_, at) => first + at),
  duration: length / RATE + 0.05,
});
const wholes = (...sources) => sources.map((source) => ({ source, start: 0 }));

function feed(route, seconds = 0) {
  const rig = new Rig([blockOf(() => 0, -9, -8)]);
  const seen = { open: new Set(), decodes: 0, failures: 0 };
  function openDecoder(source, closing) {
    seen.open.add(source);
    closing.addEventListener('abort', () => seen.open.delete(source));
    return {
      length: async () => source.samples.length / RATE,
      isSeamless: async () => !source.isRough,
      async decode(from, to) {
        seen.decodes++;
        if (source.fails?.(from)) throw new Error('It fails');
        return cut({ start: 0, sampleRate: RATE, channels: [source.samples] }, from, to);
      },
    };
  }
  const feeder = new Feeder(new Decoders(openDecoder), {
    onSupply: (stretch, block) => rig.send('supply', { stretch, block }),
    onOpened() {},
    onFailure: () => seen.failures++,
  });
  feeder.follow({ track: 0, loop: false, ...route });
  const piece = feeder.startAt(seconds);
  rig.send('jump', { position: seconds, isOnset: true }).drive(1);
  async function play(seconds, need = {}) {
    const parts = [];
    for (let step = 0; step < 5 * seconds; step++) {
      feeder.fill({ position: rig.report?.position ?? piece.span.start, ahead: 4, behind: 0, ...need });
      await turn();
      parts.push(rig.play(0.2));
    }
    return joined(...parts);
  }
  return { rig, feeder, piece, seen, play };
}

/** As pairs of a first and a last number. */
function runsIn(samples) {
  const runs = [];
  samples.forEach((sample, at) => {
    if (sample === 0) return;
    if (at > 0 && sample === samples[at - 1] + 1) runs.at(-1)[1] = sample;
    else runs.push([sample, sample]);
  });
  return runs;
}

describe('the feeder', () => {
  it('lays files end to end by their own samples', async () => {
    const { play, rig } = feed({
      tracks: wholes(sourceOf(1, 100_001), sourceOf(100_002, 7), sourceOf(100_009, 48_000)),
    });
    expect(runsIn(await play(4))).to.eql([[1, 148_008]]);
    expect(rig.report.isFinished).to.equal(true);
  });

  it('plays parts of a file, through those that adjoin and over what lies between others', async () => {
    const source = sourceOf(1, 5 * RATE);
    const tracks = [
      [0, 1],
      [1, 1.5],
      [3, 3.25],
    ].map(([start, end]) => ({ source, start, end }));
    expect(runsIn(await feed({ tracks }).play(2))).to.eql([
      [1, 72_000],
      [144_001, 156_000],
    ]);
  });

  it('loops a short clip without decoding it again, and stops once loop is off', async () => {
    const tracks = wholes(sourceOf(1, 4801));
    const { play, seen, feeder, rig } = feed({ tracks, loop: true });
    const laps = runsIn(await play(2));
    expect([laps.length, laps[18], seen.decodes]).to.eql([20, [1, 4801], 1]);
    feeder.follow({ tracks, track: 0, loop: false }, feeder.tape.pieceAt(96_000 / RATE));
    expect(runsIn(await play(1))).to.eql([[laps[19][1] + 1, 4801]]);
    expect(rig.report.isFinished).to.equal(true);
  });

  it('goes on with the new next track after an edit', async () => {
    const [first, old, added] = [sourceOf(1, 96_000), sourceOf(500_000, 9600), sourceOf(96_001, 9600)];
    const { play, feeder, piece } = feed({ tracks: wholes(first, old) });
    const before = await play(1);
    feeder.follow({ tracks: wholes(first, added), track: 0, loop: false }, piece);
    expect(runsIn(joined(before, await play(2)))).to.eql([[1, 105_600]]);
  });

  it('has the track before ready for a hand', async () => {
    const { play, rig } = feed({ tracks: wholes(sourceOf(1, 30_001), sourceOf(30_002, 9600)), track: 1 });
    rig.drive(0);
    await play(0.2, { behind: 2 });
    rig.send('jump', { position: -30_001 / RATE, isOnset: true }).drive(1);
    expect(runsIn(await play(1))).to.eql([[1, 39_601]]);
  });

  it('keeps only what is near the needle', async () => {
    const { play, seen, feeder } = feed({
      tracks: wholes(...Array.from({ length: 40 }, () => sourceOf(1, RATE))),
    });
    await play(30);
    const { from, to } = feeder.stretch;
    expect([to - from < 13, seen.open.size < 14, to > 33]).to.eql([true, true, true]);
  });

  it('tries again after a failure, unheard', async () => {
    let failures = 2;
    const source = { ...sourceOf(1, 8 * RATE), fails: (from) => from > 3 && failures-- > 0 };
    const { play, seen } = feed({ tracks: wholes(source) });
    expect([runsIn(await play(9)), seen.failures, failures < 0]).to.eql([[[1, 8 * RATE]], 0, true]);
  });

  it('gives up only as the needle comes to what fails', async () => {
    const { play, seen } = feed({ tracks: wholes({ ...sourceOf(1, 8 * RATE), fails: (from) => from > 3 }) });
    await play(3);
    expect(seen.failures).to.equal(0);
    await play(2);
    expect(seen.failures).to.equal(1);
  });

  for (const [what, oddity] of Object.entries({
    fails: { fails: () => true },
    'would click': { isRough: true },
  })) {
    it(`ends the tape before a track that ${what}`, async () => {
      const { play, seen, rig } = feed({
        tracks: wholes(sourceOf(1, RATE), { ...sourceOf(7, RATE), ...oddity }),
      });
      expect([runsIn(await play(2)), rig.report.isFinished, seen.failures]).to.eql([[[1, RATE]], true, 0]);
    });
  }
});
