// The record, its links or a setting changes in the middle of something.
import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, until } from '../../support/clock.js';
import { change, listen, part, typesOf, warnings } from '../../support/dom.js';
import { arc, fakePointer, moveThrough, press, pressAt, release } from '../../support/input.js';
import {
  advances,
  armAt,
  atSpeed,
  groove,
  mediaOf,
  mountPlayer,
  playing,
  radiusAt,
  spindle,
  stylus,
  toneUrl,
  tracks,
} from '../../support/player.js';

const EDITS = {
  'a link is added': (player) => player.insertAdjacentHTML('beforeend', tracks(40)),
  "a link's text changes": (player) => (player.firstChild.textContent = 'Renamed'),
};

describe('editing the links', () => {
  for (const [name, edit] of Object.entries(EDITS)) {
    it(`keeps the speed, the hold and the playing when ${name}`, async () => {
      const player = await playing('', tracks(60, 60));
      player.shadowRoot.querySelectorAll('[part~=speed]')[1].click();
      player.currentTime = 20;
      await pressAt(groove(player, 100));
      const [heldAt, events] = [player.currentTime, listen(player, 'pause', 'recordchange')];
      edit(player);
      await until(() => events.length);
      await moveThrough(...arc(spindle(player), 100, 180, 270));
      expect(player.currentTime).to.be.closeTo(heldAt + 0.45, 0.01);
      await release();
      await atSpeed(player);
      await advances(player);
      expect([player.speed, player.paused, typesOf(events)]).to.eql([45, false, ['recordchange']]);
    });
  }
});

describe('a gesture', () => {
  async function pausedAt31() {
    const player = await mountPlayer(`src="${toneUrl(60)}"`);
    player.currentTime = 31;
    await armAt(player, radiusAt(31 / 60), 0.1);
    return player;
  }

  const HANDLES = { disc: (player) => groove(player, 100), arm: stylus };
  const ENDINGS = { Escape: () => press('Escape').then(() => release()), 'a release': () => release() };
  for (const [handle, pointOn] of Object.entries(HANDLES)) {
    for (const [ending, end] of Object.entries(ENDINGS)) {
      it(`on the ${handle} that ends in ${ending} leaves a record alone that went on under it`, async () => {
        const player = await pausedAt31();
        await pressAt(pointOn(player));
        await change(player, { src: toneUrl(90) });
        await until(() => player.duration === 90);
        await end();
        expect([player.currentTime, player.paused, mediaOf(player).paused]).to.eql([0, true, true]);
      });
    }
  }

  it('that the browser takes away starts nothing', async () => {
    const player = await pausedAt31();
    const tip = part(part(player, 'arm'), 'stylus');
    fakePointer(tip, 'pointerdown', stylus(player));
    expect(part(player, 'arm').matches(':state(held)')).to.equal(true);
    fakePointer(tip, 'pointercancel', stylus(player));
    await settle();
    expect([Math.round(player.currentTime), player.paused]).to.eql([31, true]);
  });
});

describe('a setting that is pushed past its limit', () => {
  it('stays where it was', async () => {
    const player = await mountPlayer(`src="${toneUrl(60)}" volume="0.05" pitch="7.5" speed="45"`);
    player.volume -= 0.1;
    player.pitch += 1;
    player.speed -= 45;
    expect([player.volume, mediaOf(player).volume.toFixed(2), player.pitch, player.speed]).to.eql([
      0.05,
      '0.05',
      7.5,
      45,
    ]);
    expect(warnings).to.have.length(3);
  });
});
