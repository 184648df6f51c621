import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { encode, expectTracks, shelve, titlesOf, wavOf, WAYS } from '../../support/albums.js';
import { settle, sleep, until } from '../../support/clock.js';
import { listen, mount, otherOrigin, typesOf } from '../../support/dom.js';
import { advances, mountPlayer, playing, requestLog, textOf, toneUrl } from '../../support/player.js';

const TRACKS = [
  ['Second, first', 3],
  ['First, second', 2],
];
const LISTS = {
  'windows.m3u': encode(
    '#EXTM3U\r\n#EXTINF:3,Second, first\r\nb été.wav\r\n\r\n#EXTINF:2,First, second\r\n.\\a #1 100%.wav\r\n',
    'windows-1252',
  ),
  'radio.pls':
    '[playlist]\nFile1=b%20%C3%A9t%C3%A9.wav\nTitle1=Second, first\nFile2=a%20%231%20100%25.wav\nTitle2=First, second\nNumberOfEntries=2',
  'moved.m3u8':
    '#EXTINF:3,Second, first\nC:\\Music\\b été.wav\n#EXTINF:2,First, second\n/home/music/a #1 100%.wav',
};
const files = async () => ({ 'a #1 100%.wav': await wavOf(2), 'b été.wav': await wavOf(3) });
const canPlayHls = () => new Audio().canPlayType('application/vnd.apple.mpegurl') !== '';

for (const [way, put] of Object.entries(WAYS)) {
  describe(`a playlist, ${way},`, () => {
    for (const [name, list] of Object.entries(LISTS)) {
      it(`gives its tracks, as ${name}`, async () => {
        const player = await put({ [name]: list, ...(await files()) });
        await expectTracks(player, TRACKS);
        await player.play();
        await advances(player);
        expect(player.error).to.equal(null);
      });
    }

    it('names an entry that is missing, and plays the rest', async () => {
      const player = await put({
        'a.m3u': 'gone.mp3\na.wav\nlost.mp3\nb.wav',
        'a.wav': await wavOf(0.6),
        'b.wav': await wavOf(0.7),
      });
      await until(() =>
        /^2 files could not be played. gone.mp3 (was not found|is not among the files)/.test(
          textOf(player, 'message'),
        ),
      );
      const events = listen(player, 'play', 'pause', 'ended');
      const heard = new Set();
      player.addEventListener(
        'timeupdate',
        () => player.currentTime > 0 && heard.add(titlesOf(player)[player.track]),
      );
      await player.play();
      await until(() => typesOf(events).includes('ended'));
      expect([typesOf(events), [...heard]]).to.eql([
        ['play', 'pause', 'ended'],
        ['a', 'b'],
      ]);
    });

    it("plays a station's stream, under its title as text", async () => {
      const player = await put({
        'listen.pls': `[playlist]\nFile1=${origin}/media/live.mp3\nTitle1=<b>Radio</b>\nLength1=-1`,
      });
      await player.play();
      await until(() => textOf(player, 'time') === 'Live');
      expect(textOf(player, 'title')).to.equal('<b>Radio</b>');
      player.eject();
    });

    it('is refused when it is too long, or lists nothing', async () => {
      const messages = [];
      for (const list of ['#'.repeat(2_000_001), '#EXTM3U', '<html>Not found</html>'])
        messages.push((await put({ 'a.m3u': list })).error.message);
      expect(messages).to.eql([
        'a.m3u is longer than the 2 MB that a list may have.',
        'a.m3u lists no tracks.',
        'a.m3u lists no tracks.',
      ]);
    });
  });
}

describe('a playlist', () => {
  it('counts once when it is dropped with another of the same files', async () => {
    const player = await WAYS.dropped({ ...LISTS, ...(await files()), 'c.wav': await wavOf(1) });
    await expectTracks(player, [...TRACKS, ['c', 1]]);
  });

  it('counts before a shorter one, takes nothing from another disc, and is passed over when it is stale', async () => {
    const wav = await wavOf(1);
    const longest = await WAYS.dropped({
      'a.m3u': '2.wav',
      'b.m3u': '1.wav\n2.wav',
      'old.m3u': 'x.wav',
      '1.wav': wav,
      '2.wav': wav,
    });
    expect([titlesOf(longest), longest.error]).to.eql([['1', '2'], null]);
    const listOf = (disc) => `#EXTINF:1,${disc}1\n1.wav\n#EXTINF:1,${disc}2\n2.wav`;
    const discs = await WAYS.dropped({
      'x/A/a.m3u': listOf('A'),
      'x/B/b.m3u': listOf('B'),
      'x/A/1.wav': wav,
      'x/B/1.wav': wav,
      'x/B/2.wav': wav,
    });
    expect([titlesOf(discs), discs.error.message]).to.eql([
      ['A1', 'B1', 'B2'],
      '2.wav is not among the files.',
    ]);
  });

  it('may name ranges, and a file that starts with #', async () => {
    const list = '#EXTINF:1,A\na.wav#t=0,1\n#EXTINF:2,B\na.wav#t=1\n#EXTINF:3,C\n#1 c.wav';
    const player = await WAYS['by URL']({
      'a.m3u': list,
      'a.wav': await wavOf(3),
      '#1 c.wav': await wavOf(4),
    });
    await expectTracks(player, [
      ['A', 1],
      ['B', 2],
      ['C', 4],
    ]);
  });

  it('plays when told to at once, at the rate that was set, past a first entry that is missing', async () => {
    const player = await mountPlayer();
    player.src = `${await shelve({ 'a.m3u': `gone.mp3\n${toneUrl(6)}` })}a.m3u`;
    player.playbackRate = 1.5;
    await player.play();
    await advances(player);
    await until(() => textOf(player, 'message').includes('gone.mp3 was not found (404).'));
    expect([player.track, player.playbackRate]).to.eql([1, 1.5]);
  });

  it('stops, even under loop, when none of its entries plays', async () => {
    const player = await mountPlayer('loop');
    player.src = `${await shelve({ 'a.m3u': 'gone.mp3\nlost.mp3' })}a.m3u`;
    expect(await player.play().catch(({ name }) => name)).to.equal('NotSupportedError');
    expect([player.paused, player.error.cause]).to.eql([true, 'missing']);
  });

  it('is known by what it says, where its URL has no name', async () => {
    const folder = await shelve({ listen: LISTS['radio.pls'], ...(await files()) });
    const player = await mountPlayer();
    const errors = listen(player, 'error');
    player.src = `${folder}listen`;
    await player.play();
    await expectTracks(player, TRACKS);
    expect(errors).to.eql([]);
  });

  it('may name another list, or itself', async () => {
    const folder = await shelve({ 'a.m3u': 'a.m3u\nradio.pls', ...LISTS, ...(await files()) });
    await expectTracks(await mountPlayer('', `<a href="${folder}a.m3u">All</a>`), TRACKS);
  });

  it('takes over from a playing record only if it has something to play', async () => {
    const player = await playing(`src="${toneUrl(60)}"`);
    const folder = await shelve({ 'bad.m3u': 'gone.mp3', ...LISTS, ...(await files()) });
    expect([
      await player.loadRecord({ src: `${folder}bad.m3u` }),
      await player.loadRecord({ src: '/media/gone.m3u' }),
    ]).to.eql([false, false]);
    expect([player.paused, player.error.message]).to.eql([false, 'gone.m3u was not found (404).']);
    await player.loadRecord({ src: `${folder}radio.pls` });
    await expectTracks(player, TRACKS);
    expect(player.paused).to.equal(false);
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
    await until(
      () =>
        textOf(player, 'message') === 'a.pls could not be read. Its host is down, or sends no CORS headers.',
    );
  });
});

for (const [place, url] of Object.entries({
  here: '/media/stream.m3u8',
  'without CORS': otherOrigin('/media/stream.m3u8'),
})) {
  it(`an HLS manifest ${place} is one track where the browser plays it, and elsewhere points to "for"`, async () => {
    const player = await mount(`<record-player src="${url}"></record-player>`);
    await until(() => player.duration || player.error);
    expect(titlesOf(player)).to.eql(['stream']);
    if (canPlayHls()) await player.play().then(() => advances(player));
    else expect(player.error.message).to.match(/^stream.m3u8 is an HLS stream.*“for”/);
  });
}
