import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { bytesOfBlob } from '../../dist/esm/player/formats/bytes.js';
import { editsIn, readMovie } from '../../dist/esm/player/formats/containers/mp4.js';
import { pcmConverter } from '../../dist/esm/player/formats/decoding/pcm-converter.js';
import { isIncomplete, isShorterThanStated } from '../../dist/esm/player/formats/flaws.js';
import { float64Wav, id3 } from '../support/made-files.mjs';
import { ape } from '../support/made-tags.mjs';
import { fixture, wavOf } from './bare-player.mjs';

const isCut = (...parts) => isIncomplete({ file: new Blob(parts) }, {});

describe('a file', () => {
  for (const name of ['hiss.mp3', 'hiss.flac', 'hiss.m4a', 'hiss.webm', 'tagged.wav', 'tagged.aiff']) {
    it(`such as ${name} is incomplete with a part missing, also behind a long tag`, async () => {
      const file = fixture(name);
      const tag = id3({ COMM: 'x'.repeat(100_000) });
      for (const part of [0.3, 0.8].map((share) => file.slice(0, Math.round(share * file.size))))
        expect([await isCut(part), await isCut(tag, part)]).to.eql([true, true]);
    });
  }

  it('is whole as every program has saved it, and with a tag after it', async () => {
    for (const name of readdirSync('test/fixtures'))
      expect([await isCut(fixture(name)), await isCut(fixture(name), 'TAG'.padEnd(128))], name).to.eql([
        false,
        false,
      ]);
  });

  it('is incomplete as an MP3 whose rest is zeros', async () => {
    const file = fixture('sweep.mp3');
    expect(await isCut(file.slice(0, 4000), new Uint8Array(file.size - 4000))).to.equal(true);
  });

  it('is incomplete as an MP3 that was tagged after the cut', async () => {
    const file = fixture('hiss.mp3');
    for (const length of [10, 5000, 12_000, 100_000]) {
      const tag = ape({ Comment: 'x'.repeat(length) });
      expect([await isCut(file.slice(0, 8000), tag), await isCut(file, tag)], length).to.eql([true, false]);
    }
  });

  it('is whole as an MP3 whose header has counted a tag that is gone', async () => {
    const bytes = Buffer.from(await fixture('hiss.mp3').arrayBuffer());
    const at = bytes.indexOf('Info') + 12;
    bytes.writeUInt32BE(bytes.readUInt32BE(at) + 30_000, at);
    const content = new Blob([bytes.subarray(bytes.indexOf(0xff))]);
    for (const file of [content, new Blob([content, 'TAG'.padEnd(128)])])
      expect(await isShorterThanStated(bytesOfBlob(file))).to.equal(false);
  });

  it('is incomplete as an RF64 WAV by the length in its first chunk', async () => {
    const stating = (length) =>
      isCut('RF64....WAVEds64....', BigUint64Array.of(length), new Uint8Array(9000));
    expect(await Promise.all([9020n, 90_000n, 2n ** 64n - 1n].map(stating))).to.eql([false, true, false]);
  });

  it('is whole as a WAV that was written to a pipe', async () => {
    const file = wavOf(1);
    for (const length of [0, 0x7ffff000, 0xffffffff])
      expect(await isCut(file.slice(0, 40), Uint32Array.of(length), file.slice(44))).to.equal(false);
  });
});

for (const isExtensible of [false, true]) {
  it(`64-bit samples become the nearest of 32 bits, ${isExtensible ? 'in' : 'without'} an extensible header`, async () => {
    const file = float64Wav({ isExtensible });
    const converted = await pcmConverter.convert({ file }, {});
    const original = new Float64Array(await file.slice(-128_000).arrayBuffer());
    expect(new Float32Array(await converted.slice(44).arrayBuffer())).to.eql(Float32Array.from(original));
    for (const each of [file, converted]) expect(await pcmConverter.measure({ file: each }, {})).to.equal(2);
  });
}

it("an MP4's edits have the length of its music, or none", async () => {
  const editsOf = async (name) => editsIn(await readMovie(bytesOfBlob(fixture(name))));
  expect(await editsOf('sweep.m4a')).to.eql({ length: 3, tick: 0.001, areSpliced: false });
  expect((await editsOf('sweep-itunes.m4a')).length).to.equal(0);
});
