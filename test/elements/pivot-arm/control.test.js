import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle } from '../../support/clock.js';
import { change, listen, mount, part, typesOf } from '../../support/dom.js';
import { centreOf, drawnAngle, expectAngle } from '../../support/geometry.js';
import { clickAt, press } from '../../support/input.js';

const FORM = `<form><fieldset><label for="tone">Tone</label>
  <pivot-arm id="tone" name="tone" interactive angle="10" min="-40" max="80" step="5"></pivot-arm>
</fieldset></form>`;
const submitted = (arm) => new FormData(arm.form).get('tone');

describe('an interactive arm', () => {
  it('is a slider that takes the usual keys', async () => {
    const arm = await mount(FORM, 'pivot-arm');
    const events = listen(arm, 'input', 'change');
    arm.focus();
    const keys = {
      ArrowRight: 15,
      ArrowUp: 20,
      ArrowLeft: 15,
      ArrowDown: 10,
      PageUp: 60,
      PageDown: 10,
      Home: -40,
      End: 80,
    };
    for (const [key, angle] of Object.entries(keys)) {
      await press(key);
      expectAngle(drawnAngle(arm), angle);
      expect([arm.ariaValueNow, arm.ariaValueText, submitted(arm)]).to.eql([
        `${angle}`,
        `${angle}°`,
        `${angle}`,
      ]);
    }
    await press('ArrowUp');
    expect(typesOf(events).join(' ')).to.equal(Array(8).fill('input change').join(' '));
    expect([arm.role, arm.ariaValueMin, arm.ariaValueMax]).to.eql(['slider', '-40', '80']);
  });

  it('shows its focus', async () => {
    const arm = await mount('<input><pivot-arm interactive aria-label="Tone"></pivot-arm>', 'pivot-arm');
    arm.previousSibling.focus();
    await press('Tab');
    expect(getComputedStyle(part(arm, 'arm')).outlineStyle).to.equal('solid');
    await expect(arm).to.be.accessible();
  });

  it("says its value in the page's words, and leaves the page's attributes alone", async () => {
    const arm = await mount('<pivot-arm interactive angle="90" tabindex="-1"></pivot-arm>');
    await change(arm, { valueText: (degrees) => `${degrees / 30} Uhr` });
    expect([arm.ariaValueText, arm.tabIndex]).to.eql(['3 Uhr', -1]);
    await change(arm, { interactive: false });
    expect(arm.getAttributeNames().sort()).to.eql(['angle', 'tabindex']);
  });

  it('takes focus from its label, and resets with its form', async () => {
    const arm = await mount(FORM, 'pivot-arm');
    await clickAt(centreOf(arm.labels[0]));
    await press('End');
    expect(submitted(arm)).to.equal('80');
    arm.form.reset();
    expect(submitted(arm)).to.equal('10');
    await settle();
    expectAngle(drawnAngle(arm), 10);
  });

  for (const selector of ['pivot-arm', 'fieldset']) {
    it(`takes no input and is not submitted while its ${selector} is disabled`, async () => {
      const arm = await mount(FORM, 'pivot-arm');
      const events = listen(arm, 'grab', 'input');
      arm.closest(selector).disabled = true;
      await settle();
      await clickAt(centreOf(part(arm, 'stylus')));
      await press('End');
      expect([events, submitted(arm), arm.ariaDisabled]).to.eql([[], null, 'true']);
      arm.closest(selector).disabled = false;
      await settle();
      await clickAt(centreOf(part(arm, 'stylus')));
      expect([typesOf(events), submitted(arm), arm.ariaDisabled]).to.eql([['grab'], '10', null]);
    });
  }
});
