// The cover and the album's name of each track.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { bareMp3, bytes, frame, id3v24, textFrames } from '../support/made-tags.mjs';
import { until } from '../support/until.mjs';
import { dropped, wavOf } from './bare-player.mjs';

function song({ cover, ...fields }) {
  const picture = cover ? [frame('APIC', bytes([0], 'image/png', [0, 3, 0], cover))] : [];
  return bytes(id3v24([...textFrames(fields), ...picture]), bareMp3());
}

const coverOf = async ({ record }) => record.cover && (await fetch(record.cover)).text();

async function goTo(player, track) {
  player.playback.send({ type: 'select', track });
  await until(() => player.playback.duration);
}

/** The label's name and image as each track is on. */
async function labelsOf(files) {
  const player = await dropped(files);
  const labels = [];
  for (const track of player.record.tracks.keys()) {
    await goTo(player, track);
    labels.push(`${player.record.label}: ${await coverOf(player)}`);
  }
  return labels;
}

describe('songs from different albums', () => {
  const MIX = {
    '1.mp3': song({ TALB: 'Blue', cover: 'blue' }),
    '2.mp3': song({ TALB: 'Green', cover: 'green' }),
    '3.mp3': song({ TALB: 'Green' }),
    '4.mp3': song({ TALB: 'Plain' }),
    '5.mp3': song({ TIT2: 'Single' }),
  };

  it("each have their own cover and album, and never another's", async () =>
    expect(await labelsOf(MIX)).to.eql([
      'Blue: blue',
      'Green: green',
      'Green: green',
      'Plain: ',
      'Single: ',
    ]));

  it('keep them beside an image', async () =>
    expect((await labelsOf({ ...MIX, 'Folder.jpg': 'any' })).slice(1, 4)).to.eql([
      'Green: green',
      'Green: green',
      'Plain: any',
    ]));

  it("have their own folder's image", async () =>
    expect(
      await labelsOf({
        'x/folder.jpg': 'all',
        'x/A/1.mp3': song({ TALB: 'A' }),
        'x/A/Scans/front.jpg': 'a',
        'x/B/1.mp3': song({ TALB: 'B' }),
        'x/B/cover.jpg': 'b',
        'x/C/1.mp3': song({ TALB: 'C' }),
      }),
    ).to.eql(['A: a', 'B: b', 'C: all']));

  it("have their own cue sheet's title and performer", async () => {
    const sheet = (name) =>
      `TITLE ${name}\nPERFORMER By${name}\nFILE 1.wav WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00`;
    const files = {
      'x/A/a.cue': sheet('A'),
      'x/A/1.wav': wavOf(1),
      'x/B/b.cue': sheet('B'),
      'x/B/1.wav': wavOf(1),
    };
    expect(await labelsOf(files)).to.eql(['A: ', 'B: ']);
    expect((await dropped(files)).record.tracks.map(({ artist }) => artist)).to.eql(['ByA', 'ByB']);
  });

  it('in a collection have their covers read as they play', async () => {
    const files = {};
    for (let number = 1; number <= 101; number++)
      files[`${number}.mp3`] = song({ TALB: `Album ${number}`, cover: 'x'.repeat(number) });
    const player = await dropped(files);
    player.engine.can.beRead = true;
    const tags = () => player.playback.side.listed.map(({ source }) => source.tags);
    await until(() => tags().every(Boolean));
    expect(tags().filter(({ cover }) => cover).length).to.be.at.most(1);
    await goTo(player, 49);
    await until(() => player.record.cover);
    expect([player.record.label, await coverOf(player)]).to.eql(['Album 50', 'x'.repeat(50)]);
  });
});

describe('an album', () => {
  const ALBUM = {
    '1.mp3': song({ TALB: 'One', cover: 'tagged' }),
    '2.mp3': song({ TALB: 'One', cover: 'tagged' }),
  };

  it('keeps one URL for the image that all its files have', async () => {
    const player = await dropped(ALBUM);
    const { cover } = player.record;
    await goTo(player, 1);
    expect(player.record.cover).to.equal(cover);
  });

  for (const [images, expected] of [
    [{ 'AlbumArtSmall.jpg': 'small', 'Folder.jpg': 'large' }, 'large'],
    [{ 'AlbumArt_{1}_Small.jpg': 'small', 'AlbumArt_{1}_Large.jpg': 'large' }, 'large'],
    [{ 'AlbumArtSmall.jpg': 'small' }, 'tagged'],
    [{ 'cover.jpg': 'unreadable' }, 'tagged'],
    [{ 'cover.jpg': 'unreadable', 'scan.jpg': 'scan' }, 'scan'],
  ]) {
    it(`has the ${expected} cover with ${Object.keys(images).join(' and ')}`, async () =>
      expect(await coverOf(await dropped({ ...images, ...ALBUM }))).to.equal(expected));
  }

  it('passes over an unreadable image in the tags, in any track', async () => {
    const player = await dropped({ ...ALBUM, '2.mp3': song({ TALB: 'One', cover: 'unreadable' }) });
    const { cover } = player.record;
    player.engine.can.beRead = true;
    await goTo(player, 1);
    await until(() => player.record.cover === cover);
    expect(await coverOf(player)).to.equal('tagged');
  });
});
