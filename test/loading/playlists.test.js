// What needs a real media element, or a page. test/player/playlists.test.mjs has the rules.
import { expect } from '@open-wc/testing';
import { wavOf, WAYS } from '../support/albums.js';
import { settle, sleep, until } from '../support/clock.js';
import { listen, mount, otherOrigin } from '../support/dom.js';
import { encode, expectTracks, shelve, titlesOf } from '../support/made-files.mjs';
import { mountPlayer, requestLog, textOf, toneUrl } from '../support/player.js';
import { leaveUnpainted, useRealMedia } from '../support/real-media.js';

useRealMedia();
leaveUnpainted();

const TRACKS = [
  ['Second, first', 3],
  ['First, second', 2],
];
const PLS =
  '[playlist]\nFile1=b%20%C3%A9t%C3%A9.wav\nTitle1=Second, first\nFile2=a%20%231%20100%25.wav\nTitle2=First, second';
const files = async () => ({ 'a #1 100%.wav': await wavOf(2), 'b été.wav': await wavOf(3) });
const canPlayHls = () => new Audio().canPlayType('application/vnd.apple.mpegurl') !== '';

for (const [way, put] of Object.entries(WAYS)) {
  describe(`a playlist, ${way},`, () => {
    it('opens the files that it names by the paths of another computer', async () => {
      const list =
        '#EXTINF:3,Second, first\nC:\\Music\\b été.wav\n#EXTINF:2,First, second\n/home/music/a #1 100%.wav';
      const player = await put({ 'moved.m3u': encode(list, 'windows-1252'), ...(await files()) });
      await expectTracks(player, TRACKS);
      expect(player.error).to.equal(null);
    });

    it('names an entry that is missing, and keeps the rest', async () => {
      const player = await put({
        'a.m3u': 'gone.mp3\na.wav\nlost.mp3\nb.wav',
        'a.wav': await wavOf(0.6),
        'b.wav': await wavOf(0.7),
      });
      await until(() => textOf(player, 'message').startsWith('2 files'));
      expect(textOf(player, 'message')).to.match(
        /^2 files could not be played. gone.mp3 (was not found|is not among the files)/,
      );
      const measured = () => player.record.tracks.filter(({ duration }) => duration);
      await until(() => measured().length >= 2);
      expect(measured().map(({ title }) => title)).to.eql(['a', 'b']);
    });

    it("opens a station's stream, under its title as text", async () => {
      const player = await put({
        'listen.pls': `[playlist]\nFile1=${origin}/media/live.mp3\nTitle1=<b>Radio</b>\nLength1=-1`,
      });
      await settle();
      expect([textOf(player, 'title'), player.error]).to.eql(['<b>Radio</b>', null]);
      player.eject();
    });
  });
}

describe('a playlist', () => {
  it('stops, even under loop, when none of its entries plays', async () => {
    const player = await mountPlayer('loop');
    player.src = `${await shelve({ 'a.m3u': 'gone.mp3\nlost.mp3' })}a.m3u`;
    expect(await player.play().catch(({ name }) => name)).to.equal('NotSupportedError');
    expect([player.paused, player.error.cause]).to.eql([true, 'missing']);
  });

  it('is known by what it says, where its URL has no name', async () => {
    const folder = await shelve({ listen: PLS, ...(await files()) });
    const player = await mountPlayer();
    const errors = listen(player, 'error');
    player.src = `${folder}listen`;
    await player.play();
    await expectTracks(player, TRACKS);
    expect(errors).to.eql([]);
  });

  it('gives way to what the page sets while it is on its way', async () => {
    const player = await mountPlayer();
    player.src = `${await shelve({ 'a.m3u': toneUrl(6) })}a.m3u?delay=200`;
    await settle();
    player.removeAttribute('src');
    await sleep(600);
    expect(player.record).to.equal(null);
  });

  it('asks for no audio under preload="none", and shows the label that the page gives', async () => {
    const [query, requests] = requestLog();
    const folder = await shelve({ 'a.m3u': `${toneUrl(6)}?${query}\n${toneUrl(3)}?${query}` });
    const player = await mount(
      `<record-player preload="none" label="Mine" src="${folder}a.m3u"></record-player>`,
    );
    await until(() => player.record);
    await sleep(300);
    expect([player.record.label, titlesOf(player), await requests()]).to.eql([
      'Mine',
      ['tone-6', 'tone-3'],
      [],
    ]);
  });

  it('says that it needs CORS', async () => {
    const player = await mount(`<record-player src="${otherOrigin('/media/a.pls')}"></record-player>`);
    expect(await until(() => textOf(player, 'message'))).to.equal(
      'a.pls could not be read. Its host is down, or sends no CORS headers.',
    );
  });
});

for (const [place, url] of Object.entries({
  here: '/media/stream.m3u8',
  'without CORS': otherOrigin('/media/stream.m3u8'),
})) {
  it(`an HLS manifest ${place} is one track where the browser opens it, and elsewhere points to "for"`, async () => {
    const player = await mount(`<record-player src="${url}"></record-player>`);
    await until(() => player.duration || player.error);
    expect(titlesOf(player)).to.eql(['stream']);
    if (canPlayHls()) expect(player.error).to.equal(null);
    else expect(player.error.message).to.match(/^stream.m3u8 is an HLS stream.*“for”/);
  });
}
