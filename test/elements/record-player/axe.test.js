import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, until } from '../../support/clock.js';
import { mount, part } from '../../support/dom.js';
import { toneUrl, tracks } from '../../support/player.js';
import { useFakeEngine } from '../../support/use-fake-engine.js';

useFakeEngine();

for (const [scheme, background] of Object.entries({ light: '#fff', dark: '#111' })) {
  it(`a player satisfies axe, empty and with a track list (${scheme})`, async () => {
    const page = await mount(
      `<div style="color-scheme: ${scheme}; background: ${background}"><record-player tracklist style="width: 280px"></record-player></div>`,
    );
    await expect(page).to.be.accessible();
    await page.firstChild.loadRecord({ tracks: [1, 2, 3, 4, 5, 6, 7, 8].map(toneUrl) });
    await until(() => part(page.firstChild, 'track'));
    await settle();
    expect(page.firstChild.shadowRoot.querySelectorAll('[part~=track]')).to.have.length(8);
    await expect(page).to.be.accessible();
  });

  it(`a sleeve satisfies axe (${scheme})`, async () => {
    const page = await mount(
      `<div style="color-scheme: ${scheme}"><record-sleeve label="A">${tracks(6, 6)}</record-sleeve></div>`,
    );
    await expect(page).to.be.accessible();
  });
}
