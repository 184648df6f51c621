// What a pointer on the disc and the arm asks for.
import { expect } from '@open-wc/testing';
import { change, listen, part, typesOf } from '../../support/dom.js';
import { clock, comeToRest, isSounding, playing } from '../../support/fake-player.js';
import { expectNear } from '../../support/geometry.js';
import { arc, clickAt, fakePointer, moveThrough, press, pressAt, release } from '../../support/input.js';
import { groove, mountPlayer, radiusAt, spindle, stylus, toneUrl, tracks } from '../../support/player.js';

const SIXTY = `src="${toneUrl(60)}"`;
const TEN_MINUTES = `src="${toneUrl(600)}"`;

/** Where the stylus is when the side is at `seconds`. */
async function stylusAt(player, seconds) {
  player.currentTime = seconds;
  await comeToRest();
  return stylus(player);
}

it('a double click on the arm leaves it on its groove', async () => {
  const player = await mountPlayer(SIXTY);
  const place = await stylusAt(player, 30);
  const arm = part(player, 'arm');
  const events = listen(arm, 'input');
  arm.dispatchEvent(new MouseEvent('dblclick', { bubbles: true, cancelable: true }));
  await arm.updateComplete;
  expectNear(stylus(player), place, 0.1);
  expect([player.currentTime, events]).to.eql([30, []]);
});

describe('a press on a groove', () => {
  /** By events with times of their own, so that the record does not move meanwhile. */
  function pressFor(ms, player, { strayPx = 0 } = {}) {
    const disc = part(part(player, 'record'), 'disc');
    const point = groove(player, radiusAt(0.5));
    const downAt = performance.now();
    fakePointer(disc, 'pointerdown', point, { timeStamp: downAt });
    fakePointer(disc, 'pointermove', { ...point, x: point.x + strayPx }, { timeStamp: downAt + 1 });
    fakePointer(disc, 'pointerup', point, { timeStamp: downAt + ms });
  }

  it('drops the needle there', async () => {
    const player = await mountPlayer(TEN_MINUTES);
    await clickAt(groove(player, radiusAt(0.5)));
    expect(player.currentTime).to.be.closeTo(300, 10);
    expect(isSounding(player)).to.equal(true);
  });

  it('starts the track whose gap it is on', async () => {
    const player = await mountPlayer('', tracks(60, 30, 30));
    await clickAt(groove(player, radiusAt(0.75) + 0.5));
    expect([player.track, player.currentTime, isSounding(player)]).to.eql([2, 0, true]);
  });

  it('of a stopped record may take any time, but not stray', async () => {
    const player = await mountPlayer(TEN_MINUTES);
    pressFor(2000, player, { strayPx: 10 });
    expect([player.currentTime, isSounding(player)]).to.eql([0, false]);
    pressFor(2000, player);
    expect([Math.round(player.currentTime), isSounding(player)]).to.eql([300, true]);
  });

  it('of a playing record only holds it, if it lasts more than 350 ms', async () => {
    const player = await playing(TEN_MINUTES);
    pressFor(351, player);
    expect([Math.round(player.currentTime), isSounding(player)]).to.eql([2, true]);
    pressFor(349, player);
    expect([Math.round(player.currentTime), isSounding(player)]).to.eql([300, true]);
  });
});

describe('a drag of the arm', () => {
  it('lifts, moves and drops the needle, and stops on the rest', async () => {
    const player = await mountPlayer(TEN_MINUTES);
    const leaked = listen(player, 'grab', 'input', 'change', 'release');
    const rest = stylus(player);
    const [target, start] = [await stylusAt(player, 450), await stylusAt(player, 100)];
    await pressAt(start);
    await moveThrough(target);
    expectNear(stylus(player), target, 2);
    expect(part(player, 'arm').lifted).to.equal(true);
    await release();
    expect(player.currentTime).to.be.closeTo(450, 12);
    expect(isSounding(player)).to.equal(true);
    await comeToRest();
    await pressAt(stylus(player));
    expect(isSounding(player)).to.equal(false);
    await moveThrough(start, rest);
    await release();
    await comeToRest();
    expectNear(stylus(player), rest, 0.1);
    expect([player.paused, player.currentTime, leaked]).to.eql([true, 0, []]);
  });

  it('plays on from where it was after Escape', async () => {
    const player = await playing(TEN_MINUTES);
    await pressAt(await stylusAt(player, 300));
    await moveThrough(spindle(player));
    await press('Escape');
    await release();
    expect([player.currentTime.toFixed(2), isSounding(player)]).to.eql(['302.00', true]);
  });

  it('that the browser takes away starts nothing', async () => {
    const player = await mountPlayer(SIXTY);
    const point = await stylusAt(player, 31);
    const tip = part(part(player, 'arm'), 'stylus');
    fakePointer(tip, 'pointerdown', point);
    expect(part(player, 'arm').matches(':state(held)')).to.equal(true);
    fakePointer(tip, 'pointercancel', point);
    await comeToRest();
    expect([player.currentTime, player.paused]).to.eql([31, true]);
  });
});

describe('a turn of the record', () => {
  it('moves 1.8 s, either way, and the music goes on from there', async () => {
    const player = await playing(SIXTY);
    player.currentTime = 30;
    await pressAt(groove(player, 100));
    await moveThrough(...arc(spindle(player), 100, 180, 540));
    expect(player.currentTime).to.be.closeTo(31.8, 0.01);
    await moveThrough(...arc(spindle(player), 100, 540, -540));
    await release();
    await clock.advance(1000);
    expect(player.currentTime).to.be.closeTo(30 - 3.6 + 1, 0.01);
  });

  it('is followed at once when it comes back from beyond the start', async () => {
    const player = await mountPlayer(SIXTY);
    await pressAt(groove(player, 100));
    await moveThrough(...arc(spindle(player), 100, 180, 0), ...arc(spindle(player), 100, 0, 90));
    expect(player.currentTime).to.be.closeTo(0.45, 0.01);
    await press('Escape');
    await release();
    expect(player.currentTime).to.equal(0);
  });

  for (const [name, edit] of Object.entries({
    'a link is added': (player) => player.insertAdjacentHTML('beforeend', tracks(40)),
    "a link's text changes": (player) => (player.firstChild.textContent = 'Renamed'),
  })) {
    it(`keeps the speed, the hold and the playing when ${name}`, async () => {
      const player = await playing('', tracks(60, 60));
      player.shadowRoot.querySelectorAll('[part~=speed]')[1].click();
      player.currentTime = 20;
      await pressAt(groove(player, 100));
      const events = listen(player, 'pause', 'recordchange');
      edit(player);
      await moveThrough(...arc(spindle(player), 100, 180, 270));
      await release();
      await clock.advance(1000);
      expect(player.currentTime).to.be.closeTo(20 + 0.45 + 1.35, 0.01);
      expect([player.speed, typesOf(events)]).to.eql([45, ['recordchange']]);
    });
  }
});

describe('a record that goes on in the middle of a gesture', () => {
  const HANDLES = { disc: (player) => groove(player, 100), arm: stylus };
  const ENDINGS = {
    Escape: () => press('Escape').then(() => release()),
    'a release': () => release(),
    'a move': (player) => moveThrough(...arc(spindle(player), 100, 180, 240)).then(() => release()),
  };
  for (const [handle, pointOn] of Object.entries(HANDLES)) {
    for (const [ending, end] of Object.entries(ENDINGS)) {
      it(`on the ${handle} is left alone by ${ending}`, async () => {
        const player = await mountPlayer(SIXTY);
        await stylusAt(player, 31);
        await pressAt(pointOn(player));
        await change(player, { src: toneUrl(90) });
        await end(player);
        expect([player.duration, player.currentTime, player.paused, isSounding(player)]).to.eql([
          90,
          0,
          true,
          false,
        ]);
      });
    }
  }
});
