import { expect } from '@open-wc/testing';
import { openDecoder } from '../../src/audio/reading/reader.ts';
import { fixtureFile, toneUrl } from '../support/player.js';
import { biggestStep, frequency, peak, SAMPLE_RATE } from '../support/signal.js';

async function decode(source, from, to) {
  const decoder = openDecoder(source, null);
  const window = await decoder.decode(from, to);
  decoder.close();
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
    expect(start).to.be.within(299.8, 300);
    expect(channels[0].length / sampleRate).to.be.within(4, 4.2);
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
