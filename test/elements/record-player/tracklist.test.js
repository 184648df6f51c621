import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, until } from '../../support/clock.js';
import { change, mount, part } from '../../support/dom.js';
import { centreOf } from '../../support/geometry.js';
import { clickAt, press } from '../../support/input.js';
import { advances, mountPlayer, toneUrl, tracks } from '../../support/player.js';

const rowsOf = (player) => [...player.shadowRoot.querySelectorAll('[part~=track]')];
const cellsOf = (row) => [...row.children].map(({ textContent }) => textContent);
const marked = (player) =>
  rowsOf(player).flatMap((row, index) => (row.getAttribute('aria-current') ? index : []));

async function mountListed(children, attributes = '') {
  const player = await mountPlayer(`tracklist ${attributes}`, children);
  await until(() => rowsOf(player).length && rowsOf(player).every((row) => cellsOf(row)[2]));
  return player;
}

describe('a track list', () => {
  it('shows number, title as text and length, and only while it is asked for', async () => {
    const player = await mountListed(`${tracks(65)}<a href="${toneUrl(6)}">&lt;b>Two</a>`);
    expect([rowsOf(player).map(cellsOf), marked(player)]).to.eql([
      [
        ['1', 'Track 1', '1:05'],
        ['2', '<b>Two', '0:06'],
      ],
      [0],
    ]);
    player.lastChild.remove();
    await until(() => rowsOf(player).length === 1);
    await change(player, { tracklist: false });
    expect(part(player, 'tracklist')).to.equal(null);
  });

  it('plays the track that is clicked, and follows the music', async () => {
    const player = await mountListed(tracks(6, 1, 7));
    await clickAt(centreOf(rowsOf(player)[1]));
    await until(() => marked(player)[0] === 2 && !player.paused);
    expect([marked(player), part(player, 'current-track')]).to.eql([[2], rowsOf(player)[2]]);
  });

  it('is one stop for Tab, in which the arrows move and Enter or Space plays', async () => {
    const player = await mountListed(tracks(20, 21, 22));
    part(player, 'open-folder').focus();
    for (const key of ['Tab', 'End', 'ArrowUp', 'Enter']) await press(key);
    await advances(player);
    expect([player.track, rowsOf(player).map(({ tabIndex }) => tabIndex)]).to.eql([1, [-1, 0, -1]]);
    for (const key of ['ArrowDown', ' ']) await press(key);
    await settle();
    expect([player.track, player.paused]).to.eql([2, false]);
  });

  it('keeps the current one of 2,000 tracks in view, without moving the page or touching the other rows', async () => {
    const links = Array.from(
      { length: 2000 },
      (_, index) => `<a href="${toneUrl(100)}#t=${index / 20}">${'Long title '.repeat(9)}</a>`,
    );
    const player = await mountListed(links.join(''));
    player.style.width = '280px';
    const list = part(player, 'tracklist');
    const changes = [];
    new MutationObserver((records) => changes.push(...records)).observe(list, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    player.track = 1500;
    await settle();
    const [box, row] = [list, rowsOf(player)[1500]].map((each) => each.getBoundingClientRect());
    expect([
      row.top >= box.top,
      row.bottom <= box.bottom,
      list.scrollWidth <= list.clientWidth,
      scrollY,
    ]).to.eql([true, true, true, 0]);
    expect([box.height < 250, changes.length < 10]).to.eql([true, true]);
  });

  for (const [scheme, background] of [
    ['light', '#fff'],
    ['dark', '#111'],
  ]) {
    it(`satisfies axe (${scheme})`, async () => {
      const page = await mount(
        `<div style="color-scheme: ${scheme}; background: ${background}"><record-player tracklist style="width: 280px">${tracks(1, 2, 3, 4, 5, 6, 7, 8)}</record-player></div>`,
      );
      await until(() => rowsOf(page.firstChild).length);
      await expect(page).to.be.accessible();
    });
  }
});
