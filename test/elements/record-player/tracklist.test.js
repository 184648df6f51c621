import { expect } from '@open-wc/testing';
import { mp3 } from '../../support/albums.js';
import { settle, until } from '../../support/clock.js';
import { change, mount, part } from '../../support/dom.js';
import { clock, isSounding } from '../../support/fake-player.js';
import { centreOf } from '../../support/geometry.js';
import { clickAt, press } from '../../support/input.js';
import { mountPlayer, toneUrl, tracks } from '../../support/player.js';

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

  it('shows the end of long titles that differ only there', async () => {
    const start = 'Concerto for two violins, strings and continuo in D minor, BWV 1043: ';
    const titles = ['I. Vivace', 'II. Largo', 'III. Allegro'].map((movement) => start + movement);
    const links = titles.map((title, index) => `<a href="${toneUrl(index + 1)}">${title}</a>`);
    const rows = rowsOf(await mountListed(links.join('')));
    expect(rows.map((row) => cellsOf(row)[1])).to.eql(titles);
    for (const [index, { children }] of rows.entries()) {
      const [shared, own] = children[1].children;
      expect(own.textContent).to.equal(titles[index].slice(start.length));
      expect(shared.scrollWidth).to.be.above(shared.clientWidth);
      expect(own.scrollWidth).to.equal(own.clientWidth);
      expect(own.getBoundingClientRect().right).to.be.at.most(children[2].getBoundingClientRect().left);
    }
  });

  it("credits each track of a compilation, as text, in its row, the caption and the system's controls", async () => {
    const player = await mountPlayer('tracklist');
    const songOf = (artist) => mp3({ TIT2: 'Song', TPE1: artist, TPE2: 'Ann' });
    await player.loadRecord(await Promise.all(['Ann', '<b>Bob'].map(songOf)));
    await until(() => rowsOf(player).length === 2);
    expect(rowsOf(player).map((row) => row.querySelector('[part=track-artist]')?.textContent)).to.eql([
      undefined,
      '<b>Bob',
    ]);
    await clickAt(centreOf(rowsOf(player)[1]));
    expect([
      part(player, 'artist').textContent,
      navigator.mediaSession.metadata.artist,
      part(player, 'record').artist,
    ]).to.eql(['2/2 · <b>Bob', '<b>Bob', 'Ann']);
  });

  it('plays the track that is clicked, and follows the music', async () => {
    const player = await mountListed(tracks(6, 1, 7));
    await clickAt(centreOf(rowsOf(player)[1]));
    expect(marked(player)).to.eql([1]);
    await clock.advance(1500);
    expect([marked(player), part(player, 'current-track')]).to.eql([[2], rowsOf(player)[2]]);
  });

  it('is one stop for Tab, in which the arrows move and Enter or Space plays', async () => {
    const player = await mountListed(tracks(20, 21, 22));
    part(player, 'open-folder').focus();
    for (const key of ['Tab', 'End', 'ArrowUp', 'Enter']) await press(key);
    expect([player.track, isSounding(player), rowsOf(player).map(({ tabIndex }) => tabIndex)]).to.eql([
      1,
      true,
      [-1, 0, -1],
    ]);
    for (const key of ['ArrowDown', ' ']) await press(key);
    await settle();
    expect([player.track, player.paused]).to.eql([2, false]);
  });

  describe('of 2,000 tracks', () => {
    let player, list;
    beforeEach(async () => {
      const links = Array.from(
        { length: 2000 },
        (_, index) => `<a href="${toneUrl(100)}#t=${index / 20}">${'Long title '.repeat(9)}</a>`,
      );
      player = await mountListed(links.join(''));
      player.style.width = '280px';
      list = part(player, 'tracklist');
      await settle();
    });

    /** The numbers of the rows that can be seen, from top to bottom. */
    function seen() {
      const { top, bottom } = list.getBoundingClientRect();
      return rowsOf(player)
        .map((row) => [row.getBoundingClientRect(), Number(cellsOf(row)[0])])
        .filter(([box]) => box.bottom > top && box.top < bottom)
        .map(([, number]) => number);
    }

    it('keeps the current one in view, without moving the page', async () => {
      player.track = 1500;
      await settle();
      expect(seen()).to.eql([1498, 1499, 1500, 1501, 1502, 1503, 1504]);
      expect([list.scrollWidth <= list.clientWidth, scrollY]).to.eql([true, 0]);
      expect(list.getBoundingClientRect().height).to.be.below(250);
    });

    it('touches no other rows when the current one changes within its view', async () => {
      const touched = new Set();
      new MutationObserver((records) => {
        for (const { target } of records) touched.add(target.closest('li')?.getAttribute('aria-posinset'));
      }).observe(list, { subtree: true, childList: true, attributes: true });
      player.track = 2;
      await settle();
      expect([...touched].sort()).to.eql(['1', '3']);
    });

    it('draws the rows that it is scrolled to, at any height of row, and few others', async () => {
      await mount('<style>record-player::part(track) { height: 50.5px }</style>');
      await clock.advance(20);
      expect(list.scrollHeight).to.be.closeTo(2000 * 50.5, 10);
      list.scrollTop = 1000.5 * 50.5;
      await settle();
      expect([seen(), rowsOf(player).length < 100]).to.eql([[1001, 1002, 1003, 1004, 1005], true]);
      const item = rowsOf(player).find((row) => cellsOf(row)[0] === '1003').parentElement;
      expect(['posinset', 'setsize'].map((name) => item.getAttribute(`aria-${name}`))).to.eql([
        '1003',
        '2000',
      ]);
    });

    it('keeps the focus while it is scrolled away, and goes on from there', async () => {
      rowsOf(player)[0].focus();
      for (const key of ['End', 'PageUp']) await press(key);
      list.scrollTop = 5000;
      await settle();
      await press('ArrowUp');
      await settle();
      expect([cellsOf(player.shadowRoot.activeElement)[0], seen().includes(1993)]).to.eql(['1993', true]);
    });

    it('shows the current one after a move within the page, and after being hidden', async () => {
      player.track = 700;
      await settle();
      player.parentNode.append(player);
      await settle();
      expect(seen()).to.include.members([700, 701, 702]);
      await change(player, { hidden: true });
      await change(player, { track: 1200 });
      await settle();
      await clock.advance(20);
      await change(player, { hidden: false });
      await settle();
      await clock.advance(20);
      expect(seen()).to.have.length(7).and.include(1201);
    });
  });
});
