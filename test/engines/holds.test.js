// What a hand takes of a real media element. gestures.test.js has the rules.
import { expect } from '@open-wc/testing';
import { sharedContextFor } from '../../src/player/engines/outlets/shared-context.ts';
import { sleep, until } from '../support/clock.js';
import { listen, otherOrigin } from '../support/dom.js';
import { isWebKit } from '../support/engine.js';
import { arc, moveThrough, moveTo, pressAt, release } from '../support/input.js';
import { groove, isArmAtRest, mountPlayer, spindle, toneUrl } from '../support/player.js';
import { advances, atRest, leaveUnpainted, playing, useRealMedia } from '../support/real-media.js';

useRealMedia({ keepDeadlines: true });
leaveUnpainted();

describe('hands on a player', () => {
  for (const fixture of ['untagged.mp3', 'tagged.ogg', 'tagged.flac']) {
    it(`ends once when ${fixture} is turned past its end, and then starts again`, async () => {
      const player = await mountPlayer(`src="/media/${fixture}"`);
      await pressAt(groove(player, 100));
      void player.play();
      const events = listen(player, 'ended');
      await moveThrough(...arc(spindle(player), 100, 180, 720));
      await release();
      await until(() => player.ended && isArmAtRest(player));
      expect([events.length, player.ended, player.error]).to.eql([1, true, null]);
      expect(player.currentTime).to.equal(player.duration);
      await player.play();
      await until(() => player.currentTime > 0.1 && player.currentTime < 1.9);
    });
  }

  it('fetches no samples until someone reaches for the record, and can scratch with CORS', async () => {
    // Firefox's driver leaves the pointer where the last test had it, which is over the record.
    await moveTo({ x: 700, y: 500 });
    const { fetch } = window;
    const fetched = [];
    window.fetch = (url, init) => {
      // WebKitGTK asks for one byte, to learn whether it may seek.
      if (init?.headers?.range !== 'bytes=1-1') fetched.push(url);
      return fetch(url, init);
    };
    try {
      const player = await playing(
        `src="${otherOrigin(toneUrl(60))}?cors" label="Named" cover="/media/green.png" spin-up="0s" spin-down="0s"`,
      );
      expect([fetched, player.canScratch]).to.eql([[], false]);
      await moveTo(groove(player, 100));
      await until(() => player.canScratch);
    } finally {
      window.fetch = fetch;
    }
  });

  const obstacles = {
    'a worklet that is refused': [
      AudioWorklet.prototype,
      'addModule',
      () => Promise.reject(new Error('CSP')),
    ],
    'a context that stays suspended': [AudioContext.prototype, 'resume', () => new Promise(() => {})],
  };
  for (const [name, [prototype, method, standIn]] of Object.entries(obstacles)) {
    it(`still seeks and plays with ${name}`, async () => {
      const original = prototype[method];
      // Earlier tests have left the page's one context ready.
      await sharedContextFor('').context.close();
      prototype[method] = standIn;
      try {
        const player = await playing(`src="${toneUrl(60)}"`);
        await pressAt(groove(player, 100));
        const heldAt = player.currentTime;
        await moveThrough(groove(player, 100, 270));
        await until(() => !player.canScratch);
        await release();
        await advances(player);
        expect(player.currentTime).to.be.above(heldAt + 0.45);
      } finally {
        prototype[method] = original;
      }
    });
  }
});

describe('from a host that sends no ranges', () => {
  it('a hold and a pause keep the place', async () => {
    // Here WebKitGTK fails a file of over 2 MiB by chance, and on a busy machine it can do so at every try.
    const url = isWebKit ? toneUrl(60) : '/media/long.mp3';
    const player = await playing(`src="${url}?noranges" label="A" cover="/media/green.png"`);
    const errors = listen(player, 'error');
    await until(() => player.currentTime > 2);
    await pressAt(groove(player, 100));
    await moveThrough(groove(player, 100, 190));
    await atRest(player);
    await release();
    await advances(player);
    expect(player.currentTime).to.be.above(2);
    player.pause();
    await atRest(player);
    await sleep(300);
    await player.play();
    await advances(player);
    expect([player.currentTime > 2, errors]).to.eql([true, []]);
  });
});
