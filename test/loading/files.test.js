import { expect } from '@open-wc/testing';
import { settle, until } from '../support/clock.js';
import { listen } from '../support/dom.js';
import { findGreen, screenshot } from '../support/pixels.js';
import { fixtureFile, mountPlayer, textOf, toneUrl } from '../support/player.js';
import { next, useRealMedia } from '../support/real-media.js';

const TITLE = 'Été 夜 <i>"1"</i>';
const titles = (player) => player.record.tracks.map(({ title }) => title);
const coverShows = () => until(async () => findGreen(await screenshot()), 'the cover');

useRealMedia();

describe('files on a player', () => {
  for (const fixture of [
    'id3v23.mp3',
    'id3v24-vbr.mp3',
    'tagged.flac',
    'tagged.m4a',
    'tagged.ogg',
    'tagged.opus',
    'tagged.wav',
  ]) {
    it(`opens ${fixture}, without its extension too, and shows its tags as text`, async () => {
      const player = await mountPlayer();
      await player.loadRecord(await fixtureFile(fixture, 'nameless'));
      await until(() => player.duration && textOf(player, 'artist'));
      expect(player.duration).to.be.closeTo(2, 0.15);
      expect([
        textOf(player, 'title'),
        textOf(player, 'artist'),
        player.shadowRoot.querySelector('i'),
      ]).to.eql([TITLE, 'Sine & Søn', null]);
      if (/mp3|flac|m4a/.test(fixture)) await coverShows();
    });
  }

  it("reads a URL's tags, where the page has not spoken", async () => {
    const player = await mountPlayer('src="/media/id3v23.mp3" artist="As given"');
    await until(() => textOf(player, 'title') === TITLE);
    expect(textOf(player, 'artist')).to.equal('As given');
  });

  it('opens an untagged file, and one cut short, under its name', async () => {
    const player = await mountPlayer();
    const file = await fixtureFile('untagged.mp3');
    expect(await player.loadRecord(new File([file.slice(0, 3000)], '02 side #1 & 100%.MP3'))).to.equal(true);
    await until(() => player.duration);
    await settle();
    expect([textOf(player, 'title'), player.error]).to.eql(['02 side #1 & 100%', null]);
  });

  it('orders many files by track number', async () => {
    const player = await mountPlayer();
    await player.loadRecord([
      await fixtureFile('tenth.mp3', 'a.mp3'),
      await fixtureFile('second.mp3', 'b.mp3'),
    ]);
    expect([titles(player), player.record.label, player.paused]).to.eql([['Second', 'Tenth'], 'Pair', true]);
  });

  it('else by natural name, takes a picture as the cover, and names what it skipped', async () => {
    const player = await mountPlayer();
    const files = await Promise.all(['10.mp3', '9.mp3'].map((name) => fixtureFile('untagged.mp3', name)));
    await player.loadRecord([...files, await fixtureFile('green.png'), new File(['notes'], 'notes.mp3')]);
    await coverShows();
    expect([titles(player), textOf(player, 'message')]).to.eql([
      ['9', '10'],
      'notes.mp3 is not audio that this browser can play.',
    ]);
  });

  it('takes nameless blobs as tracks, in the order given', async () => {
    const player = await mountPlayer();
    const blobOf = async (url) => new Blob([await (await fetch(url)).arrayBuffer()]);
    const blobs = await Promise.all(
      [toneUrl(6), '/media/tenth.mp3', '/media/second.mp3', toneUrl(3)].map(blobOf),
    );
    expect(await player.loadRecord(blobs)).to.equal(true);
    expect([titles(player), player.record.tracks[0].duration]).to.eql([
      ['Track 1', 'Tenth', 'Second', 'Track 4'],
      6,
    ]);
    await settle();
    expect(textOf(player, 'title')).to.equal('Track 1');
  });

  it('shows a 5 MB cover from the tags, and opens a file with a broken one', async () => {
    const [audio, picture] = [await fixtureFile('untagged.mp3'), await fixtureFile('green.png')];
    const withCover = (...image) => {
      const body = new Blob(['\0image/png\0\x03\0', ...image]);
      const size = (bytes) =>
        Uint8Array.of(bytes >> 21, (bytes >> 14) & 127, (bytes >> 7) & 127, bytes & 127);
      return new File(
        ['ID3\x04\0\0', size(body.size + 10), 'APIC', size(body.size), '\0\0', body, audio],
        'song.mp3',
      );
    };
    const player = await mountPlayer();
    const errors = listen(player, 'error');
    await player.loadRecord(withCover('not a picture'));
    await until(() => player.duration);
    await player.loadRecord(withCover(picture, new Uint8Array(5e6)));
    await coverShows();
    expect(errors).to.eql([]);
  });

  it('leaks no object URL of a record that is overtaken, refused, replaced or ejected', async () => {
    const { createObjectURL, revokeObjectURL } = URL;
    const live = new Set();
    URL.createObjectURL = (blob) => [...live.add(createObjectURL(blob))].at(-1);
    URL.revokeObjectURL = (url) => live.delete(url) && revokeObjectURL(url);
    try {
      const player = await mountPlayer('hidden');
      const files = [await fixtureFile('id3v23.mp3'), new File([], 'empty.mp3')];
      for (let round = 0; round < 2; round++) {
        await Promise.all([0, 1, 0, 0].map((index) => player.loadRecord(files[index])));
      }
      await until(() => player.record.cover);
      expect(live.size).to.equal(2);
      player.eject();
      await settle();
      expect(live.size).to.equal(0);
    } finally {
      Object.assign(URL, { createObjectURL, revokeObjectURL });
    }
  });
});

describe('a seek', () => {
  for (const fixture of ['id3v24-vbr.mp3', 'tagged.flac', 'tagged.m4a', 'tagged.ogg', 'tagged.opus']) {
    it(`in ${fixture} lands where it is sent`, async () => {
      const player = await mountPlayer(`src="/media/${fixture}"`);
      player.currentTime = 1;
      await next(player, 'seeked');
      expect(player.duration).to.be.closeTo(2, 0.15);
      expect(player.currentTime).to.be.closeTo(1, 0.05);
    });
  }
});
