// What it costs to find a place in a long file, and that the place is right.
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { FlacFile } from '../../dist/esm/player/formats/containers/flac.js';
import { adtsFrameAt, framesIn } from '../../dist/esm/player/formats/containers/frames.js';
import { mp3FrameAt } from '../../dist/esm/player/formats/containers/mp3.js';
import { OggFile } from '../../dist/esm/player/formats/containers/ogg.js';
import { cut } from '../../dist/esm/player/formats/decoding/cut.js';
import { FrameIndex } from '../../dist/esm/player/formats/decoding/frame-index.js';
import { inPages } from '../../dist/esm/player/formats/paged-bytes.js';
import { makeNoise } from '../support/noise.mjs';

function hosted(file, use = { isForSound: true }) {
  const host = { sent: 0, requests: 0 };
  async function read(from, length) {
    const part = Uint8Array.from(file.subarray(from, from + length));
    host.sent += part.length;
    host.requests++;
    return part;
  }
  return [inPages({ size: file.length, hasRanges: true, read }, use), host];
}

const crc8 = (bytes) =>
  bytes.reduce(
    (crc, byte) =>
      Array(8)
        .fill()
        .reduce((bits) => ((bits << 1) ^ (bits & 128 ? 7 : 0)) & 255, crc ^ byte),
    0,
  );

/** Frames of 4,096 samples at 44.1 kHz, with true headers and noise for sound. */
function flacFrames(count, lengthOf) {
  const sound = Buffer.from(makeNoise(20_000).buffer);
  return Array.from({ length: count }, (_, number) => {
    const header = [0xff, 0xf8, 0xc9, 0x18, ...Buffer.from(String.fromCharCode(number))];
    return Buffer.concat([
      Buffer.of(...header, crc8(header)),
      sound.subarray(7 * number, 7 * number + lengthOf(number)),
    ]);
  });
}

function flacOf(frames, statedSamples) {
  const header = Buffer.alloc(42);
  header.write('fLaC\x80\0\0\x22\x10\0\x10\0', 'latin1');
  header.writeUIntBE(44_100 << 4, 18, 3);
  header.writeUInt32BE(statedSamples, 22);
  return Buffer.concat([header, ...frames]);
}

describe('FLAC', () => {
  for (const [kind, lengthOf] of Object.entries({
    even: () => 16_000,
    'silent for half its length': (number) => (number < 1300 ? 10 : 16_000),
  })) {
    const frames = flacFrames(2600, lengthOf);
    const file = flacOf(frames, 2600 * 4096);
    for (const from of [0, 100, 125, 200, 236]) {
      it(`that is ${kind} gives the frames of ten seconds from ${from} s for under 4 MB`, async () => {
        const [bytes, host] = hosted(file);
        const excerpt = await (await FlacFile.open(bytes, 0)).excerpt(from, from + 10);
        const [first, last] = [from, from + 10].map((time) =>
          Math.min(2599, Math.floor((time * 44_100) / 4096)),
        );
        expect(Buffer.from(excerpt.file, 42).equals(Buffer.concat(frames.slice(first, last + 1)))).to.equal(
          true,
        );
        expect([excerpt.end, host.sent < 4e6]).to.eql([((last + 1) * 4096) / 44_100, true]);
      });
    }
  }

  it('that does not state its length has it read from its end', async () => {
    const [bytes, host] = hosted(
      flacOf(
        flacFrames(600, () => 16_000),
        0,
      ),
    );
    expect([await (await FlacFile.open(bytes, 0)).countSamples(), host.sent < 1e6]).to.eql([
      600 * 4096,
      true,
    ]);
  });

  it('is not misled by sound that happens to look like the header of the next frame', async () => {
    const frames = flacFrames(200, () => 1000);
    for (const [number, unlike] of [
      [3, [0xf8, 0xe9, 0x18]],
      [5, [0xf8, 0x8a, 0x18]],
      [7, [0xf8, 0x89, 0x1c]],
    ]) {
      const header = [0xff, ...unlike, number + 1];
      frames[number].set([...header, crc8(header)], 500);
    }
    const excerpt = await (await FlacFile.open(hosted(flacOf(frames, 200 * 4096))[0], 0)).excerpt(0, 1);
    expect(Buffer.from(excerpt.file, 42).equals(Buffer.concat(frames.slice(0, 11)))).to.equal(true);
  });

  it('with a damaged frame fails there, and does not pass for a short file', async () => {
    const frames = flacFrames(200, () => 1000);
    frames[100].fill(0);
    const file = await FlacFile.open(hosted(flacOf(frames, 200 * 4096))[0], 0);
    expect(await file.excerpt(9, 10).catch(({ message }) => message)).to.equal('Frames are missing');
  });
});

describe('Ogg', () => {
  /** It ends with that second, and is full of its number. */
  function page(second, stream = 1) {
    const header = Buffer.alloc(27);
    header.write('OggS');
    header.writeUInt32LE(48_000 * second, 6);
    header.writeUInt32LE(stream, 14);
    header[26] = 50;
    return Buffer.concat([header, Buffer.alloc(50, 250), Buffer.alloc(50 * 250, second % 64)]);
  }
  const pages = Array.from({ length: 3601 }, (_, second) => page(second));
  const file = Buffer.concat(pages);

  for (const from of [0, 900, 1799, 1800, 1801, 3590]) {
    it(`of an hour gives its head and the pages round ten seconds from ${from} s, in a few requests`, async () => {
      const [bytes, host] = hosted(file);
      const excerpt = await (await OggFile.open(bytes)).excerpt(48_000 * from, 48_000 * (from + 10));
      const held = Buffer.from(await excerpt.arrayBuffer());
      const [head, round] = [pages.slice(0, 2), pages.slice(Math.max(0, from - 1), from + 11)].map((some) =>
        Buffer.concat(some),
      );
      expect([held.indexOf(head), held.lastIndexOf(round) + round.length]).to.eql([0, held.length]);
      expect([host.sent < 2e6, host.requests < 12]).to.eql([true, true]);
    });
  }

  it('is known not to be one stream when it has video, or is two files end to end', async () => {
    const isOneStream = async (...streams) =>
      (await OggFile.open(hosted(Buffer.concat(streams.map((stream) => page(1, stream))))[0])).isOneStream;
    expect(await Promise.all([isOneStream(1, 1, 1), isOneStream(1, 2, 1), isOneStream(1, 1, 2)])).to.eql([
      true,
      false,
      false,
    ]);
  });
});

for (const [name, frameAt] of [
  ['sweep-vbr.mp3', mp3FrameAt],
  ['sweep.aac', adtsFrameAt],
]) {
  describe(`an hour of ${name}`, () => {
    const short = readFileSync(`test/fixtures/${name}`);
    const places = framesIn(short, frameAt).slice(1);
    const file = Buffer.concat(Array(1200).fill(short.subarray(places[0], places.at(-1))));
    const frames = 1200 * (places.length - 1);
    const bytesPerFrame = file.length / frames;
    function open() {
      const [bytes, host] = hosted(file);
      const guess = (frame) => Math.round(frame * bytesPerFrame);
      return [
        new FrameIndex(bytes, { frameAt, firstByte: 0, bytesPerFrame, frames, countedBytes: 2 ** 20, guess }),
        host,
      ];
    }
    /** Which frame of the short file comes after an excerpt, less the number that it was given. */
    function slipOf({ file: excerpt, endFrame }) {
      const ending = Buffer.from(excerpt).subarray(-1000);
      const next = places.findIndex((place) => {
        const end = place - 2 * places[0] + places.at(-1);
        return ending.equals(file.subarray(end - 1000, end));
      });
      expect(next).to.be.at.least(0);
      return (((next - endFrame) % (places.length - 1)) + places.length - 1) % (places.length - 1);
    }

    it('is counted exactly near either end', async () => {
      for (const first of [1000, frames - 1000])
        expect(slipOf(await open()[0].read(first, first + 100))).to.equal(0);
      expect(await open()[0].read(frames + 50, frames + 100)).to.include({ endFrame: frames, isLast: true });
    });

    it('is entered in the middle for under 1 MB, and what is read on either side fits', async () => {
      const [index, host] = open();
      const slips = new Set();
      for (const step of [0, 1, 2, 3, -1, -2, -3, -4])
        slips.add(slipOf(await index.read(70_000 + 160 * step, 70_200 + 160 * step)));
      expect([slips.size, host.sent < 1e6]).to.eql([1, true]);
    });
  });
}

describe('pages', () => {
  it('give the right bytes, fetch each once, and read ahead of a reader that goes in order', async () => {
    const file = Buffer.from(makeNoise(1_500_001).buffer);
    const [bytes, host] = hosted(file);
    for (let from = 0; from < file.length; from += 30_000)
      expect(file.subarray(from, from + 40_000).equals(await bytes.read(from, 40_000))).to.equal(true);
    expect([host.sent, host.requests < 16]).to.eql([file.length, true]);
  });

  for (const [what, isForSound, pages] of [
    ['ask for the next seconds of sound along with the second page', true, 10],
    ['take no more than is read of tags that reach the second page', false, 2],
  ]) {
    it(what, async () => {
      const [bytes, host] = hosted(Buffer.alloc(2 ** 21), { isForSound });
      await bytes.read(0, 60_000);
      expect(host.sent).to.equal(2 ** 16);
      await bytes.read(60_000, 10_000);
      expect(host.sent).to.equal(pages * 2 ** 16);
    });
  }
});

describe('surround sound', () => {
  it('is mixed down as Web Audio does it', () => {
    const channels = [1, 2, 4, 8, 16, 32].map((level) => Float32Array.of(level));
    const [[left], [right]] = cut({ start: 0, sampleRate: 1, channels }, 0, 1).channels;
    expect([left, right]).to.eql([1 + 20 * Math.SQRT1_2, 2 + 36 * Math.SQRT1_2].map(Math.fround));
  });
});
