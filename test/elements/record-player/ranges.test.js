import { expect } from '@open-wc/testing';
import { listen, part, typesOf } from '../../support/dom.js';
import { clock, comeToRest, isSounding, playing } from '../../support/fake-player.js';
import { mountPlayer, radiusAt, stylusRadius, textOf, toneUrl } from '../../support/player.js';

const links = (...ranges) =>
  ranges.map((range, index) => `<a href="${toneUrl(12)}#t=${range}">Part ${index + 1}</a>`).join('');

const timeInFile = (player) => player.playerCore.engine.time;

describe('links with #t', () => {
  it('have previous, next, a place on the disc and times of their own, with no new load', async () => {
    const player = await mountPlayer('', links('0,3', '3,9', '9'));
    const { engine } = player.playerCore;
    const [{ loads }, events] = [engine, listen(player, 'trackchange', 'durationchange')];
    part(player, 'next').click();
    await comeToRest();
    expect(stylusRadius(player)).to.be.closeTo(radiusAt(0.25), 0.7);
    expect([timeInFile(player), textOf(player, 'time')]).to.eql([3, '0:00 / 0:06']);
    part(player, 'previous').click();
    await comeToRest();
    expect([player.track, engine.loads, typesOf(events)]).to.eql([
      0,
      loads,
      ['trackchange', 'durationchange', 'trackchange', 'durationchange'],
    ]);
  });

  it('run on into each other with no seek and no pause', async () => {
    const player = await playing('', links('0,3', '3,9'));
    const events = listen(player, 'trackchange', 'seeking', 'pause');
    await clock.advance(2000);
    expect([player.track, player.currentTime.toFixed(2), typesOf(events)]).to.eql([
      1,
      '1.00',
      ['trackchange'],
    ]);
  });

  it('skip what lies between them, and end with the last', async () => {
    const player = await mountPlayer('', links('6,7', '2,3'));
    const events = listen(player, 'play', 'trackchange', 'pause', 'ended');
    await player.play();
    await clock.advance(3000);
    expect(typesOf(events)).to.eql(['play', 'trackchange', 'pause', 'ended']);
    expect([player.currentTime, isSounding(player)]).to.eql([1, false]);
    expect(timeInFile(player)).to.be.within(3, 3.3);
  });
});
