import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { settle, sleep, until } from '../support/clock.js';
import { listen, mount, otherOrigin, part, warnings } from '../support/dom.js';
import { isWebKit } from '../support/engine.js';
import { centreOf } from '../support/geometry.js';
import { clickAt } from '../support/input.js';
import { findGreen, screenshot } from '../support/pixels.js';
import {
  advances,
  armAtRest,
  dropFiles,
  fixtureFile,
  keepDiscsStill,
  leaveUnpainted,
  mountPlayer,
  playing,
  textOf,
  toneUrl,
} from '../support/player.js';
import { useStandIns } from '../support/stand-ins.js';

const TITLE = 'Été 夜 <i>"1"</i>';
const titles = (player) => player.record.tracks.map(({ title }) => title);
const coverShows = () => until(async () => findGreen(await screenshot()), 'the cover');

describe('files on a player', () => {
  keepDiscsStill();

  for (const fixture of [
    'id3v23.mp3',
    'id3v24-vbr.mp3',
    'tagged.flac',
    'tagged.m4a',
    'tagged.ogg',
    'tagged.opus',
    'tagged.wav',
  ]) {
    it(`plays ${fixture}, without its extension too, and shows its tags as text`, async () => {
      const player = await mountPlayer('loop');
      expect(dropFiles(player, [await fixtureFile(fixture, 'nameless')]).defaultPrevented).to.equal(true);
      await advances(player);
      await until(() => textOf(player, 'title') === TITLE, 'the title');
      expect([textOf(player, 'artist'), player.shadowRoot.querySelector('i')]).to.eql(['Sine & Søn', null]);
      if (/mp3|flac|m4a/.test(fixture)) await coverShows();
    });
  }

  it("reads a URL's tags, where the page has not spoken", async () => {
    const player = await mountPlayer('src="/media/id3v23.mp3" artist="As given"');
    await until(() => textOf(player, 'title') === TITLE);
    expect(textOf(player, 'artist')).to.equal('As given');
  });

  it('plays an untagged file, and one cut short, under its name', async () => {
    const player = await mountPlayer();
    const file = await fixtureFile('untagged.mp3');
    expect(await player.loadRecord(new File([file.slice(0, 3000)], '02 side #1 & 100%.MP3'), true)).to.equal(
      true,
    );
    await advances(player);
    expect(textOf(player, 'title')).to.equal('02 side #1 & 100%');
    await until(() => player.ended);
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
    await clickAt(centreOf(part(player, 'start')));
    await advances(player);
    expect(textOf(player, 'title')).to.equal('Track 1');
  });

  it('takes files from its button', async () => {
    const player = await mountPlayer();
    const picker = player.shadowRoot.querySelector('[type=file]');
    const chosen = new DataTransfer();
    chosen.items.add(await fixtureFile('second.mp3'));
    picker.click = () => Object.assign(picker, { files: chosen.files }).dispatchEvent(new Event('change'));
    await clickAt(centreOf(part(player, 'open')));
    await advances(player);
  });

  it('shows a 5 MB cover from the tags, and plays past a broken one', async () => {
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
    const player = await mountPlayer('loop autoplay');
    const errors = listen(player, 'error');
    await player.loadRecord(withCover('not a picture'));
    await advances(player);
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

describe('faults', () => {
  leaveUnpainted();

  const MESSAGES = {
    'gone.mp3': 'gone.mp3 was not found (404).',
    'private.mp3': 'The server would not send private.mp3 (403).',
    'empty.mp3': 'empty.mp3 is empty.',
    'page.mp3': 'page.mp3 is not audio that this browser can play.',
    'text.mp3': 'text.mp3 is not audio that this browser can play.',
  };
  for (const [name, message] of Object.entries(MESSAGES)) {
    it(`says "${message}", and plays the next record`, async () => {
      const player = await mountPlayer();
      const errors = listen(player, 'error');
      void player.loadRecord({ src: `/media/${name}` }, true);
      await until(() => errors.length);
      await armAtRest(player);
      expect([textOf(player, 'message'), errors.map((error) => error.message), player.paused]).to.eql([
        message,
        [message],
        true,
      ]);
      await player.loadRecord({ src: toneUrl(6) }, true);
      await advances(player);
      expect([textOf(player, 'message'), player.error]).to.eql(['', null]);
    });
  }

  describe('when WebKitGTK gives metadata before it knows the format', () => {
    const replace = useStandIns();

    /** Until it can play through, every element is endless and has no tracks. */
    beforeEach(function () {
      if (!isWebKit) this.skip();
      const identified = new WeakSet();
      for (const [name, early] of Object.entries({ duration: Infinity, audioTracks: [] })) {
        const { get } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, name);
        replace(HTMLAudioElement.prototype, name, {
          get() {
            this.addEventListener('canplaythrough', () => identified.add(this), {
              capture: true,
              once: true,
            });
            if (this.readyState === 0) identified.delete(this);
            return this.readyState === 0 || identified.has(this) ? get.call(this) : early;
          },
        });
      }
    });

    it('plays a live stream', async () => {
      const player = await mountPlayer();
      await player.loadRecord({ src: otherOrigin('/media/live.mp3') }, true);
      await advances(player);
      expect(player.error).to.equal(null);
      player.eject();
    });

    it('still says that a picture is not audio, once', async () => {
      const player = await mountPlayer();
      const errors = listen(player, 'error');
      void player.loadRecord({ src: '/media/green.png' }, true);
      await until(() => errors.length);
      await armAtRest(player);
      expect(errors.map(({ message }) => message)).to.eql([
        'green.png is not audio that this browser can play.',
      ]);
    });
  });

  it('says that the connection was lost, and goes on from there when it is back', async function () {
    this.timeout(90_000);
    const key = Math.random();
    const player = await playing(
      `src="${toneUrl(600)}?lost=${key}" speed="100" motion="always" label="Lost" cover="/media/green.png"`,
    );
    const errors = listen(player, 'error');
    await fetch(`/media/cut?key=${key}`);
    await until(() => !part(player, 'record').velocity, 'the stall');
    await until(() => errors.length, 'the error', 60_000);
    await settle();
    expect([textOf(player, 'message'), player.paused]).to.eql([
      'The network connection was lost while playing tone-600.wav.',
      true,
    ]);
    const lostAt = player.currentTime;
    await fetch(`/media/mend?key=${key}`);
    await player.play();
    await advances(player);
    expect([player.currentTime > lostAt, player.error]).to.eql([true, null]);
  });

  it('plays on through a bad drop or a bad sleeve', async () => {
    const player = await playing(`src="${toneUrl(60)}" label="Current"`);
    const events = listen(player, 'error', 'pause', 'recordchange');
    const offers = [
      new File([], 'a.mp3'),
      new File(['words'], 'b.mp3'),
      await fixtureFile('green.png'),
      { src: '/media/gone.mp3' },
    ];
    for (const offer of offers) expect(await player.loadRecord(offer)).to.equal(false);
    await advances(player);
    expect(events.map(({ message }) => message.split(' ').slice(0, 3).join(' '))).to.eql([
      'a.mp3 is empty.',
      'b.mp3 is not',
      'green.png is not',
      'gone.mp3 was not',
    ]);
    expect(textOf(player, 'title')).to.equal('Current');
  });

  it('plays on through a bad blob, and says what is wrong with it', async () => {
    const player = await playing(`src="${toneUrl(60)}" label="Current"`);
    const UNPLAYABLE = 'The file is not audio that this browser can play.';
    for (const [blob, message] of [
      [new Blob([]), 'The file is empty.'],
      [new Blob(['words']), UNPLAYABLE],
      [new Blob(['words'], { type: 'audio/mpeg' }), UNPLAYABLE],
      [new Blob(['<html>Not found</html>']), UNPLAYABLE],
      [new Blob([await fixtureFile('green.png')]), UNPLAYABLE],
    ]) {
      const what = `${blob.size} bytes of "${blob.type}"`;
      expect([await player.loadRecord(blob), player.error?.message], what).to.eql([false, message]);
    }
    await advances(player);
    expect(textOf(player, 'title')).to.equal('Current');
  });

  it('refuses a web page that WebKitGTK calls endless', async function () {
    if (!isWebKit) this.skip();
    const { prototype } = HTMLMediaElement;
    const real = Object.getOwnPropertyDescriptor(prototype, 'duration');
    Object.defineProperty(prototype, 'duration', {
      ...real,
      get() {
        return real.get.call(this) === 0 ? Infinity : real.get.call(this);
      },
    });
    try {
      const player = await mountPlayer();
      expect(await player.loadRecord(new Blob(['<html>Not found</html>']))).to.equal(false);
      expect(player.error.cause).to.equal('unplayable');
    } finally {
      Object.defineProperty(prototype, 'duration', real);
    }
  });

  it('warns of something that is no record', async () => {
    const player = await mountPlayer();
    for (const wrong of [undefined, 'song.mp3', {}, [], { tracks: [null] }, [new Blob(), 'a.mp3']])
      expect(await player.loadRecord(wrong)).to.equal(false);
    expect(warnings).to.have.length(6);
  });

  it('stays visibly stopped when autoplay is blocked, and starts on the next click', async () => {
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = () => Promise.reject(new DOMException('Blocked', 'NotAllowedError'));
    const player = await mount(
      `<record-player autoplay motion="always" src="${toneUrl(60)}"></record-player>`,
    );
    HTMLMediaElement.prototype.play = play;
    await armAtRest(player);
    expect([
      player.paused,
      part(player, 'record').velocity,
      part(player, 'start').ariaLabel,
      player.error,
    ]).to.eql([true, 0, 'Play', null]);
    await clickAt(centreOf(part(player, 'start')));
    await advances(player);
  });

  it('ends up as it was last told after fast play, pause and swap', async () => {
    const player = await mountPlayer();
    const file = await fixtureFile('second.mp3');
    const actions = [
      () => player.play(),
      () => player.loadRecord({ src: toneUrl(6) }),
      () => player.play(),
      () => player.pause(),
      () => player.loadRecord(file),
      () => player.play(),
      () => player.eject(),
    ];
    for (let step = 0; step < 40; step++) {
      actions[(step * 3) % actions.length]();
      if (step % 4 === 0) await sleep(step);
    }
    void player.loadRecord(file);
    await player.play();
    await advances(player);
    await until(() => textOf(player, 'title') === 'Second');
  });
});
