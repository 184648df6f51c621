import { expect } from '@open-wc/testing';
import { framesIn } from '../../src/player/formats/containers/frames.ts';
import { mp3FrameAt } from '../../src/player/formats/containers/mp3.ts';
import { openDecoder } from '../../src/player/formats/turntable-reader.ts';
import { id3 } from '../support/made-files.mjs';
import { fixtureFile, toneUrl } from '../support/player.js';
import { biggestStep, frequency, peak, SAMPLE_RATE } from '../support/signal.js';

async function decode(source, from, to) {
  const closing = new AbortController();
  const window = await openDecoder(source, { crossOrigin: null, signal: closing.signal }).decode(from, to);
  closing.abort();
  return window;
}

/** The samples of a tenth of a second. */
function samplesAt({ start, sampleRate, channels }, time) {
  const first = Math.round((time - start) * sampleRate);
  return channels[0].subarray(first, first + sampleRate / 10);
}

describe('the decoder', () => {
  it('decodes only the window that it is asked for', async () => {
    const { start, sampleRate, channels } = await decode({ src: toneUrl(600) }, 300, 304);
    expect([start, channels[0].length / sampleRate]).to.eql([300, 4]);
    expect(channels[0][1000]).to.be.closeTo(
      0.5 * Math.sin(2 * Math.PI * 440 * (start + 1000 / sampleRate)),
      0.001,
    );
  });

  for (const fixture of [
    'id3v24-vbr.mp3',
    'tagged.flac',
    'tagged.m4a',
    'tagged.ogg',
    'tagged.opus',
    'tagged.oga',
    'tagged.aiff',
  ]) {
    it(`gives an unbroken tone from the middle of ${fixture}`, async () => {
      const { sampleRate, channels } = await decode({ src: `/media/${fixture}` }, 0.8, 1.5);
      expect((frequency(channels[0]) * sampleRate) / SAMPLE_RATE).to.be.closeTo(440, 2);
      expect(biggestStep(channels[0])).to.be.below(
        (1.5 * peak(channels[0]) * 2 * Math.PI * 440) / sampleRate,
      );
    });
  }

  for (const fixture of [
    'sweep.mp3',
    'sweep-vbr.mp3',
    'sweep.m4a',
    'sweep-itunes.m4a',
    'sweep.opus',
    'sweep.ogg',
  ]) {
    it(`has each sample of ${fixture} at its own time, from the first to the last`, async () => {
      const source = { src: `/media/${fixture}`, duration: 3 };
      expect(await openDecoder(source, { crossOrigin: null }).length()).to.be.closeTo(3, 0.0001);
      for (const from of [0, 1.234, 2.89]) {
        const heard = samplesAt(await decode(source, from, 3), from + 0.005);
        const sweepAt = (time) => 0.5 * Math.sin(2 * Math.PI * (200 + 50 * time) * time);
        const errors = heard.map((sample, index) =>
          Math.abs(sample - sweepAt(from + 0.005 + index / 48_000)),
        );
        expect(
          [heard.length, errors.reduce((sum, error) => sum + error) / heard.length < 0.04],
          `at ${from}`,
        ).to.eql([4800, true]);
      }
    });
  }

  it('gives no sound for a place past the cut of an MP3', async () => {
    const file = await fixtureFile('hiss.mp3');
    const { channels } = await decode({ file: file.slice(0, file.size / 3) }, 5, 6);
    expect(channels[0].length).to.equal(0);
  });

  it('ends an M4A where its edit list does', async () => {
    const bytes = new Uint8Array(await (await fetch('/media/sweep.m4a')).arrayBuffer());
    const list = new TextDecoder('latin1').decode(bytes).indexOf('elst');
    new DataView(bytes.buffer).setUint32(list + 12, 2000);
    const source = { file: new Blob([bytes]) };
    const { channels } = await decode(source, 1.5, 3);
    expect([await openDecoder(source, {}).length(), channels[0].length]).to.eql([2, 24_000]);
  });

  for (const fixture of [
    'sweep.mp3',
    'sweep-vbr.mp3',
    'sweep.m4a',
    'sweep.aac',
    'sweep.opus',
    'sweep.ogg',
    'padded.mp3',
    'tagged.flac',
    'tagged.wav',
    'tagged.oga',
    'tagged.aiff',
  ]) {
    it(`gives blocks of ${fixture} that join up to a decode of the whole file`, async () => {
      const decoder = openDecoder({ src: `/media/${fixture}` }, { crossOrigin: null });
      const whole = await decoder.decode(0, 10);
      const blocks = [];
      for (let from = 0; from < 3.5; from += 0.7)
        blocks.push(...(await decoder.decode(from, from + 0.7)).channels[0]);
      expect(blocks.length).to.equal(whole.channels[0].length);
      expect(blocks.length / whole.sampleRate).to.be.closeTo(
        await decoder.length(),
        fixture.endsWith('aac') ? 0.2 : 1e-9,
      );
      expect(peak(blocks.map((sample, index) => sample - whole.channels[0][index]))).to.be.below(0.001);
    });
  }

  for (const [encoding, claimed, cover] of [
    ['windows-1252', 0, ''],
    ['utf-16le', 1, 'x'.repeat(200_000)],
  ]) {
    it(`leaves out the padding of an MP3 from iTunes, whose comment is in ${encoding}`, async () => {
      const bytes = new Uint8Array(await (await fixtureFile('sweep.mp3')).arrayBuffer());
      const [, firstOfSound] = framesIn(bytes, mp3FrameAt);
      // 126 frames hold 576 samples before the music, its 144,000, and 576 after.
      const COMM = 'eng' + 'iTunSMPB\0 00000000 00000240 00000240 0000000000023280 00000000';
      const file = new Blob([
        id3({ APIC: cover, COMM }, { encoding, claimed }),
        bytes.subarray(firstOfSound),
      ]);
      const [ours, lame] = [
        await decode({ src: '', file }, 0, 4),
        await decode({ src: '/media/sweep.mp3' }, 0, 4),
      ];
      expect(ours.channels[0].length).to.equal(144_000);
      expect(peak(ours.channels[0].map((sample, index) => sample - lame.channels[0][index]))).to.be.below(
        0.001,
      );
    });
  }

  it('finds a place deep in a long MP3 of variable bitrate, and its end', async () => {
    const bytes = new Uint8Array(await (await fixtureFile('sweep-vbr.mp3')).arrayBuffer());
    const [first, second, ...rest] = framesIn(bytes, mp3FrameAt);
    const header = bytes.slice(first, second);
    const REPEATS = 400;
    new DataView(header.buffer).setUint32(header.indexOf('X'.charCodeAt(0)) + 8, REPEATS * rest.length);
    const file = new Blob([header, ...Array(REPEATS).fill(bytes.subarray(second))]);
    const samplesIn = async (repeat) => {
      const time = (repeat * rest.length * 1152) / 48_000 + 1;
      return samplesAt(await decode({ src: '', file }, time, time + 1), time + 0.5);
    };
    const expected = await samplesIn(0);
    for (const repeat of [300, REPEATS - 1])
      expect(peak((await samplesIn(repeat)).map((sample, index) => sample - expected[index]))).to.be.below(
        0.001,
      );
  });

  it('finds the same samples at the same time in FLAC in Ogg as in AIFF', async () => {
    for (const from of [0, 0.77, 1.5]) {
      const [ogg, aiff] = [
        await decode({ src: '/media/tagged.oga' }, from, 1.9),
        await decode({ src: '/media/tagged.aiff' }, from, 1.9),
      ].map((window) => samplesAt(window, from + 0.1));
      expect(peak(aiff)).to.be.above(0.1);
      expect(peak(ogg.map((sample, index) => sample - aiff[index]))).to.be.below(0.001);
    }
  });

  for (const fixture of ['id3v23.mp3', 'padded.mp3', 'id3v24-vbr.mp3']) {
    it(`finds the same samples in ${fixture} whether or not it knows the length`, async () => {
      const src = `/media/${fixture}`;
      for (const from of [0, 0.3, 0.77, 1.5]) {
        const scanned = samplesAt(await decode({ src }, from, 2), from + 0.1);
        const calculated = samplesAt(await decode({ src, duration: 2 }, from, 2), from + 0.1);
        expect(peak(scanned)).to.be.above(0.1);
        expect(peak(scanned.map((sample, index) => sample - calculated[index]))).to.be.below(0.001);
      }
    });
  }

  it('reaches the end of an hour of constant-bitrate MP3 without reading the hour', async () => {
    const bytes = new Uint8Array(await (await fixtureFile('untagged.mp3')).arrayBuffer());
    // 50 frames of 72 bytes are 1.8 s.
    const file = new File(Array(2000).fill(bytes.slice(-50 * 72)), 'hour.mp3');
    let read = 0;
    file.slice = (...range) => {
      const part = File.prototype.slice.apply(file, range);
      read += part.size;
      return part;
    };
    const window = await decode({ src: '', file, duration: 3600 }, 3590, 3596);
    expect(peak(samplesAt(window, 3593))).to.be.above(0.1);
    expect(read).to.be.within(1, file.size / 10);
  });
});
