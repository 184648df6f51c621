import { after, describe, it } from 'node:test';
import { expect } from 'chai';
import { expectTracks, shelve as shelveAt, titlesOf } from '../support/made-files.mjs';
import { serve } from '../support/site.mjs';
import { until } from '../support/until.mjs';
import { createPlayer, dropped, listen, messageIn, mp3, offer, tone, wavOf } from './bare-player.mjs';

const server = await serve((request, response) => response.writeHead(404).end());
after(() => server.close());
const shelve = (contents) => shelveAt(contents, server.url);

const TRACKS = [
  ['Second, first', 3],
  ['First, second', 2],
];
const LISTS = {
  'windows.m3u': Buffer.from(
    '#EXTM3U\r\n#EXTINF:3,Second, first\r\nb été.wav\r\n\r\n#EXTINF:2,First, second\r\n.\\a #1 100%.wav\r\n',
    'latin1',
  ),
  'radio.pls':
    '[playlist]\nFile1=b%20%C3%A9t%C3%A9.wav\nTitle1=Second, first\nFile2=a%20%231%20100%25.wav\nTitle2=First, second\nNumberOfEntries=2',
  'moved.m3u8':
    '#EXTINF:3,Second, first\nC:\\Music\\b été.wav\n#EXTINF:2,First, second\n/home/music/a #1 100%.wav',
};
const FILES = { 'a #1 100%.wav': wavOf(2), 'b été.wav': wavOf(3) };

/** A player whose `src` has just become the first of `contents`. */
async function linking(contents, query = '') {
  const player = createPlayer();
  player.describe({ src: (await shelve(contents)) + Object.keys(contents)[0] + query });
  return player;
}

async function linked(contents) {
  const player = await linking(contents);
  await until(() => !player.playback.state.offer);
  return player;
}

for (const [way, put] of Object.entries({ dropped, 'by URL': linked })) {
  describe(`a playlist, ${way},`, () => {
    for (const [name, list] of Object.entries(LISTS)) {
      it(`gives its tracks, as ${name}`, async () => {
        const player = await put({ [name]: list, ...FILES });
        await expectTracks(player, TRACKS);
        await player.play();
        expect(messageIn(player)).to.equal('');
      });
    }

    it("looks for a station at Shoutcast's place first, and remembers it under its listed address", async () => {
      const address = `${server.url}/`;
      const { source } = (await put({ 'radio.m3u': `${address}\n${address}live.mp3` })).playback.side
        .listed[0];
      expect([source.formats.map(({ src }) => src), source.listedSrc]).to.eql([
        [`${address};`, address],
        address,
      ]);
    });

    it('is refused when it is too long, or lists nothing', async () => {
      const messages = [];
      for (const list of ['#'.repeat(2_000_001), '#EXTM3U', '<html>Not found</html>'])
        messages.push(messageIn(await put({ 'a.m3u': list })));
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
    await expectTracks(await dropped({ ...LISTS, ...FILES, 'c.wav': wavOf(1) }), [...TRACKS, ['c', 1]]);
  });

  it('counts before a shorter one, takes nothing from another disc, and is passed over when it is stale', async () => {
    const wav = wavOf(1);
    const longest = await dropped({
      'a.m3u': '2.wav',
      'b.m3u': '1.wav\n2.wav',
      'old.m3u': 'x.wav',
      '1.wav': wav,
      '2.wav': wav,
    });
    expect([titlesOf(longest), messageIn(longest)]).to.eql([['1', '2'], '']);
    const listOf = (disc) => `#EXTINF:1,${disc}1\n1.wav\n#EXTINF:1,${disc}2\n2.wav`;
    const discs = await dropped({
      'x/A/a.m3u': listOf('A'),
      'x/B/b.m3u': listOf('B'),
      'x/A/1.wav': wav,
      'x/B/1.wav': wav,
      'x/B/2.wav': wav,
    });
    expect([titlesOf(discs), messageIn(discs)]).to.eql([['A1', 'B1', 'B2'], '2.wav is not among the files.']);
  });

  it('may name ranges, and a file that starts with #', async () => {
    const list = '#EXTINF:1,A\na.wav#t=0,1\n#EXTINF:2,B\na.wav#t=1\n#EXTINF:3,C\n#1 c.wav';
    await expectTracks(await linked({ 'a.m3u': list, 'a.wav': wavOf(3), '#1 c.wav': wavOf(4) }), [
      ['A', 1],
      ['B', 2],
      ['C', 4],
    ]);
  });

  it('may name another list, or itself', async () => {
    await expectTracks(await linked({ 'a.m3u': 'a.m3u\nradio.pls', ...LISTS, ...FILES }), TRACKS);
  });

  it('takes over from a playing record only if it has something to play', async () => {
    const player = createPlayer();
    player.describe({ src: tone(60) });
    await player.play();
    const folder = await shelve({ 'bad.m3u': 'gone.mp3', ...LISTS, ...FILES });
    const offerList = (name) => offer(player, { audio: { src: folder + name } });
    expect([await offerList('bad.m3u'), await offerList('gone.m3u')]).to.eql([false, false]);
    expect([player.playback.paused, messageIn(player)]).to.eql([false, 'gone.m3u was not found (404).']);
    await offerList('radio.pls');
    await expectTracks(player, TRACKS);
    expect(player.playback.paused).to.equal(false);
  });
});

describe('a playlist that is on its way', () => {
  it('is not paused once it is told to play, and starts at the rate that was set, with one play event', async () => {
    const player = await linking({ 'a.m3u': tone(6) });
    const events = listen(player, 'play', 'pause');
    player.rate = 1.5;
    const started = player.play();
    expect([player.playback.paused, player.record]).to.eql([false, undefined]);
    await started;
    expect([player.engine.activity, player.engine.rate, events]).to.eql(['running', 1.5, ['play']]);
  });

  it('goes on stopped after a play and a pause', async () => {
    const player = await linking({ 'a.m3u': tone(6) });
    const events = listen(player, 'play', 'pause');
    const started = player.play();
    player.pause();
    expect([await started.catch(({ name }) => name), player.record]).to.eql(['AbortError', undefined]);
    await expectTracks(player, [['tone-6', 6]]);
    expect([player.engine.activity, events]).to.eql(['stopped', ['play', 'pause']]);
  });

  it('is paused again if it turns out to list nothing', async () => {
    const player = await linking({ 'a.m3u': '#EXTM3U' });
    const events = listen(player, 'play', 'pause', 'error');
    expect(await player.play().catch(({ name }) => name)).to.equal('NotSupportedError');
    expect([player.playback.paused, events]).to.eql([true, ['play', 'pause', 'error']]);
  });
});

describe("a playlist's titles", () => {
  for (const [tags, expected] of [
    [{ TIT2: 'Song', TPE1: 'Ann' }, ['Song', 'Ann']],
    [{ TIT2: 'Other', TPE1: 'Bob' }, ['Other', 'Bob']],
    [{ TIT2: 'Song' }, ['Song', 'Ann']],
    [{ TPE1: 'Ann' }, ['Song', 'Ann']],
    [{}, ['Ann - Song', undefined]],
  ]) {
    it(`fill what the tags ${JSON.stringify(tags)} lack`, async () => {
      const files = { 'a.mp3': await mp3(tags), 'b.wav': wavOf(1) };
      for (const list of ['#EXTINF:2,Ann - Song\na.mp3', '[playlist]\nFile1=a.mp3\nTitle1=Ann - Song']) {
        const [{ title, artist }] = (await dropped({ 'a.m3u': list, ...files })).record.tracks;
        expect([title, artist]).to.eql(expected);
      }
    });
  }
});

describe('with a playlist among the links', () => {
  const CONTENTS = {
    'list.m3u': 'c.wav\nd.wav',
    ...Object.fromEntries([...'abcd'].map((name) => [`${name}.wav`, wavOf(20)])),
  };

  for (const [change, before, from, after, expected] of [
    ['an earlier link is removed', 'a.wav b.wav list.m3u', 1, 'b.wav list.m3u', ['b', 3, 5]],
    ['the list is put in front', 'a.wav b.wav', 1, 'list.m3u a.wav b.wav', ['b', 4, 5]],
    ['the list is removed', 'list.m3u a.wav', 2, 'a.wav', ['a', 1, 5]],
    ['a link is put before the list that it is from', 'list.m3u', 1, 'a.wav list.m3u', ['d', 3, 5]],
    ['the list that it is from is removed', 'a.wav b.wav list.m3u', 3, 'a.wav b.wav', ['a', 2, 0]],
    ['its own link is removed', 'a.wav list.m3u', 0, 'list.m3u', ['c', 2, 0]],
  ]) {
    it(`the track ${expected[2] ? 'keeps its place' : 'gives way'} when ${change}`, async () => {
      const folder = await shelve(CONTENTS);
      const player = createPlayer();
      const { playback } = player;
      const link = (names) => player.describe({ tracks: names.split(' ').map((name) => folder + name) });
      link(before);
      await until(() => playback.side);
      playback.send({ type: 'seek', place: { track: from, time: 5 } });
      await until(() => playback.time === 5);
      const old = playback.side;
      link(after);
      await until(() => playback.side && playback.side !== old);
      const titles = player.record.tracks.map(({ title }) => title);
      expect([titles[playback.state.track], titles.length, playback.time]).to.eql(expected);
    });
  }
});
