import { resolveObjectURL } from 'node:buffer';
import { it } from 'node:test';
import { expect } from 'chai';
import { until } from '../support/until.mjs';
import { createPlayer, fixture, offer } from './bare-player.mjs';

it('leaks no object URL over 100 swaps, most of them overtaken or refused', async ({ mock }) => {
  const created = mock.method(URL, 'createObjectURL').mock;
  const liveUrls = () => created.calls.map(({ result }) => result).filter((url) => resolveObjectURL(url));
  const player = createPlayer();
  const [song, empty] = [new File([fixture('id3v23.mp3')], 'song.mp3'), new File([], 'empty.mp3')];
  for (let swap = 0; swap < 100; swap += 4) {
    await Promise.all([song, empty, song, song].map((file) => offer(player, { files: [file] })));
  }
  await until(() => player.record.cover);
  expect(created.callCount()).to.be.at.least(100);
  expect(liveUrls()).to.have.members([player.record.tracks[0].src, player.record.cover]);
  player.eject();
  expect(liveUrls()).to.eql([]);
});
