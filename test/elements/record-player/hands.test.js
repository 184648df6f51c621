import { expect } from '@open-wc/testing';
import { sharedContext } from '../../../src/audio/sounds/shared-context.ts';
import '../../../src/elements/index.ts';
import { settle, sleep, until } from '../../support/clock.js';
import { change, listen, mount, otherOrigin, part } from '../../support/dom.js';
import { expectNear } from '../../support/geometry.js';
import { arc, clickAt, moveThrough, moveTo, press, pressAt, release } from '../../support/input.js';
import { colourAt, screenshot } from '../../support/pixels.js';
import {
  advances,
  armAt,
  armAtRest,
  groove,
  mediaOf,
  mountPlayer,
  playing,
  radiusAt,
  spindle,
  stylus,
  textOf,
  toneUrl,
  tracks,
} from '../../support/player.js';

/** Where the stylus is when the side is at `seconds`. */
async function stylusAt(player, seconds) {
  player.currentTime = seconds;
  await armAt(player, radiusAt(seconds / player.duration), 0.1);
  return stylus(player);
}

/** On a busy machine the driver's press can last long enough to be a hold, which moves nothing. */
const dropNeedle = (player, radius) =>
  until(async () => {
    await clickAt(groove(player, radius));
    return !player.paused;
  }, 'a click');

describe('hands on a player', () => {
  it('drops the needle on the groove that is clicked', async () => {
    const player = await mountPlayer(`src="${toneUrl(600)}"`);
    await dropNeedle(player, radiusAt(0.5));
    await until(() => !player.paused);
    expect(player.currentTime).to.be.closeTo(300, 10);
    await advances(player);
  });

  it('draws a gap between tracks, and starts the track whose gap is clicked', async () => {
    const player = await mountPlayer('', tracks(60, 30, 30));
    const image = await screenshot();
    const brightness = (radius) =>
      [305, 310, 315, 320].reduce(
        (sum, degrees) => sum + colourAt(image, groove(player, radius, degrees - 180))[0],
        0,
      );
    for (const gap of [radiusAt(0.5), radiusAt(0.75)])
      expect(brightness(gap)).to.be.below(0.7 * Math.min(brightness(gap - 5), brightness(gap + 5)));
    await dropNeedle(player, radiusAt(0.75) + 0.5);
    await advances(player);
    expect([player.track, player.currentTime < 5]).to.eql([2, true]);
  });

  it('lifts, moves and drops the needle by the arm, and stops on the rest', async () => {
    const player = await mountPlayer(`src="${toneUrl(600)}"`);
    const leaked = listen(player, 'grab', 'input', 'change', 'release');
    const rest = stylus(player);
    const [target, start] = [await stylusAt(player, 450), await stylusAt(player, 100)];
    await pressAt(start);
    await moveThrough(target);
    expectNear(stylus(player), target, 2);
    expect(part(player, 'arm').lifted).to.equal(true);
    await release();
    await advances(player);
    expect(player.currentTime).to.be.closeTo(450, 12);
    await pressAt(stylus(player));
    await until(() => mediaOf(player).paused);
    await moveThrough(start, rest);
    await release();
    await armAtRest(player);
    expect([player.paused, player.currentTime, leaked]).to.eql([true, 0, []]);
  });

  it('plays on from where it was after Escape', async () => {
    const player = await playing(`src="${toneUrl(600)}"`);
    await pressAt(await stylusAt(player, 300));
    await moveThrough(spindle(player));
    await press('Escape');
    await release();
    await advances(player);
    expect(player.currentTime).to.be.within(300, 312);
  });

  it('moves 1.8 s for a turn of the record, either way, and goes on from there', async () => {
    const player = await playing(`src="${toneUrl(60)}"`);
    player.currentTime = 30;
    await pressAt(groove(player, 100));
    const heldAt = player.currentTime;
    await moveThrough(...arc(spindle(player), 100, 180, 540));
    expect(player.currentTime).to.be.closeTo(heldAt + 1.8, 0.01);
    await moveThrough(...arc(spindle(player), 100, 540, -900));
    expect(player.currentTime).to.be.closeTo(heldAt - 5.4, 0.01);
    // A hand that is still moving would throw it.
    await sleep(150);
    await release();
    await advances(player);
    expect(player.currentTime).to.be.within(heldAt - 5.4, heldAt - 1);
  });

  it('follows a hand at once when it turns back from beyond the start', async () => {
    const player = await mountPlayer(`src="${toneUrl(60)}"`);
    await pressAt(groove(player, 100));
    await moveThrough(...arc(spindle(player), 100, 180, -180), ...arc(spindle(player), 100, -180, -90));
    expect(player.currentTime).to.be.closeTo(0.45, 0.01);
    await press('Escape');
    await release();
    expect(player.currentTime).to.equal(0);
  });

  for (const fixture of ['untagged.mp3', 'tagged.ogg', 'tagged.flac']) {
    it(`ends once when ${fixture} is turned past its end, and then starts again`, async () => {
      const player = await mountPlayer(`src="/media/${fixture}"`);
      await pressAt(groove(player, 100));
      void player.play();
      const events = listen(player, 'ended');
      await moveThrough(...arc(spindle(player), 100, 180, 720));
      await release();
      await armAtRest(player);
      expect([events.length, player.ended, player.error]).to.eql([1, true, null]);
      expect(player.currentTime).to.equal(player.duration);
      await player.play();
      await until(() => player.currentTime > 0.1 && player.currentTime < 1.9);
    });
  }

  it('leaves a record alone that went on under the hand', async () => {
    const player = await playing(`src="${toneUrl(60)}"`);
    player.currentTime = 30;
    await pressAt(groove(player, 100));
    await player.loadRecord({ src: toneUrl(8) }, false);
    await moveThrough(...arc(spindle(player), 100, 180, 270));
    await release();
    expect([player.currentTime, player.ended]).to.eql([0, false]);
  });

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
        `src="${otherOrigin(toneUrl(60))}?cors" label="Named" cover="/media/green.png"`,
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
      await sharedContext.context.close();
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

  it('has the arm as its seek slider, and a pitch slider, for the keyboard', async () => {
    const player = await mountPlayer(`src="${toneUrl(600)}"`);
    const arm = part(player, 'arm');
    arm.focus();
    for (const key of ['PageUp', 'PageUp', 'ArrowLeft']) await press(key);
    await until(() => arm.ariaValueText === '1:35 of 10:00');
    expect([arm.role, arm.ariaLabel, arm.ariaValueNow, arm.ariaValueMax]).to.eql([
      'slider',
      'Seek',
      '95',
      '600',
    ]);
    part(player, 'pitch').focus();
    await press('End');
    expect(player.playbackRate).to.equal(1.08);
  });
});

describe("a player's panel", () => {
  for (const scheme of ['light', 'dark']) {
    it(`satisfies axe, empty and loaded (${scheme})`, async () => {
      const page = await mount(
        `<div style="color-scheme: ${scheme}"><record-player></record-player><record-sleeve label="A">${tracks(6, 6)}</record-sleeve></div>`,
      );
      await expect(page).to.be.accessible();
      await page.firstChild.loadRecord({ tracks: [toneUrl(6), toneUrl(3)] });
      await settle();
      await expect(page).to.be.accessible();
    });
  }

  it('keeps every control inside, apart and big enough at 280 px', async () => {
    const player = await mountPlayer(`label="${'Long '.repeat(40)}"`, tracks(6, 6));
    player.style.width = '280px';
    const boxes = [...part(player, 'controls').querySelectorAll('button, [type=range]')].map((control) =>
      control.getBoundingClientRect(),
    );
    for (const [index, box] of boxes.entries()) {
      expect([box.left >= 0, box.right <= 280, box.width >= 24, box.height >= 24]).to.eql([
        true,
        true,
        true,
        true,
      ]);
      if (index > 1) expect(box.left).to.be.at.least(boxes[index - 1].right);
    }
  });

  it('is not squeezed below 280 px by a flex row', async () => {
    const row = await mount(
      '<div style="display: flex; width: 500px"><record-player></record-player><p style="flex: 0 0 400px"></p></div>',
    );
    expect(row.firstChild.offsetWidth).to.equal(280);
  });

  it('can be translated', async () => {
    const player = await mount('<record-player src="/media/gone.mp3"></record-player>');
    await change(player, { strings: { play: 'Abspielen', missing: '{name} fehlt.' } });
    await until(() => textOf(player, 'message') === 'gone.mp3 fehlt.');
    expect(part(player, 'start').ariaLabel).to.equal('Abspielen');
  });
});
