// The arm beside <input type="range"> and <meter>.
import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle } from '../../support/clock.js';
import { change, devtools, listen, mount, typesOf, warnings } from '../../support/dom.js';
import { drawnAngle, expectAngle } from '../../support/geometry.js';
import { press } from '../../support/input.js';

const RANGE = 'value-min="0" value-max="10"';
const CONTROLS = [
  '<input type="range" name="tone" min="0" max="10" value="4">',
  `<pivot-arm interactive name="tone" ${RANGE} value-step="1" value="4"></pivot-arm>`,
];
const submitted = ({ form }) => new FormData(form).get('tone');
const validityOf = (control) => [
  control.willValidate,
  control.validity.valid,
  control.validity.customError,
  control.validationMessage,
  control.checkValidity(),
  control.form.checkValidity(),
];

describe('an arm does as a range input does when it', () => {
  for (const [what, use] of Object.entries({
    'is asked what it is': (control) => [control.type, control.defaultValue, ...validityOf(control)],
    'is checked with the rest of its form': ({ form }) =>
      [...form.elements].map((each) => each.reportValidity()),
    'is made invalid, and valid again': (control) => {
      const [invalid, submits] = [listen(control, 'invalid'), listen(control.form, 'submit')];
      control.setCustomValidity('Too loud');
      const whileInvalid = [...validityOf(control), control.matches(':invalid')];
      control.form.requestSubmit();
      const counts = [invalid.length, submits.length];
      control.setCustomValidity('');
      control.form.requestSubmit();
      return [whileInvalid, counts, validityOf(control), submits.length];
    },
    'is invalid but disabled': (control) => {
      control.setCustomValidity('Too loud');
      control.closest('fieldset').disabled = true;
      return [control.willValidate, control.checkValidity(), control.form.checkValidity()];
    },
    'is changed just before its form is submitted': (control) =>
      [
        { disabled: true },
        { disabled: false },
        { name: 'treble' },
        { [control.localName === 'input' ? 'max' : 'valueMax']: 3 },
      ].map((properties) => [Object.assign(control, properties).willValidate, ...new FormData(control.form)]),
    'is reset after a visitor has turned it': async (control) => {
      control.focus();
      await press('End');
      const events = listen(control, 'input', 'change');
      control.form.reset();
      return [submitted(control), typesOf(events)];
    },
    'is given numbers': (control) =>
      [7, 6.6, -3, 99].map((number) => {
        control.valueAsNumber = number;
        return [control.value, control.valueAsNumber, submitted(control)];
      }),
    'is given a default, before and after a value': (control) => {
      control.defaultValue = '2';
      const seen = [control.value];
      control.value = '9';
      control.defaultValue = '3';
      seen.push(control.value, control.getAttribute('value'), submitted(control));
      control.form.reset();
      return [...seen, control.value];
    },
  })) {
    it(what, async () => {
      const results = [];
      for (const markup of CONTROLS)
        results.push(
          await use(
            await mount(`<form onsubmit="return false"><fieldset>${markup}</fieldset></form>`, '[name]'),
          ),
        );
      expect(results[1]).to.eql(results[0]);
    });
  }
});

describe("an arm's value", () => {
  it('is on its events, and can be set by the index of an option', async () => {
    const arm = await mount('<pivot-arm interactive options="a,b,c"></pivot-arm>');
    const events = listen(arm, 'input', 'change');
    await change(arm, { valueAsNumber: 1 });
    await change(arm, { valueAsNumber: NaN });
    arm.focus();
    await press('ArrowUp');
    expect([events.map(({ value }) => value), warnings.length]).to.eql([['c', 'c'], 1]);
  });

  it('is drawn when it is set again after an angle that had the same one', async () => {
    const arm = await mount('<pivot-arm options="a,b,c" value="b"></pivot-arm>');
    await change(arm, { angle: 10 });
    expectAngle(drawnAngle(arm), 10);
    await change(arm, { value: 'b' });
    expectAngle(drawnAngle(arm), 0);
  });

  it('is submitted as soon as a gauge is given a name', async () => {
    const arm = await mount(`<form><pivot-arm ${RANGE} value="4"></pivot-arm></form>`, 'pivot-arm');
    arm.setAttribute('name', 'tone');
    expect(submitted(arm)).to.equal('4');
  });
});

describe('an arm that is not interactive', () => {
  const spoken = (arm) =>
    ['role', 'aria-valuemin', 'aria-valuemax', 'aria-valuenow', 'aria-valuetext'].map((name) =>
      arm.getAttribute(name),
    );

  for (const [attributes, expected] of [
    [`${RANGE} value="4"`, ['meter', '0', '10', '4', null]],
    ['options="Low, High" value="High"', ['meter', '0', '1', '1', 'High']],
    ['role="meter" min="0" max="90" angle="30"', ['meter', '0', '90', '30', '30°']],
    [`role="img" ${RANGE}`, ['img', null, null, null, null]],
    ['angle="30"', [null, null, null, null, null]],
  ]) {
    it(`is read as ${expected[0] ?? 'nothing'} with ${attributes}`, async () => {
      const arm = await mount(`<pivot-arm aria-label="Load" ${attributes}></pivot-arm>`);
      expect([spoken(arm), arm.tabIndex]).to.eql([expected, -1]);
      await expect(arm).to.be.accessible();
    });
  }

  it('follows live data, in a copy too, until the page gives a value of its own', async () => {
    const arm = await mount(`<pivot-arm ${RANGE} value="4"></pivot-arm>`);
    await change(arm, { value: 7 });
    const copy = arm.parentNode.appendChild(arm.cloneNode());
    await change(copy, { value: 2 });
    expect([arm.ariaValueNow, copy.ariaValueNow]).to.eql(['7', '2']);
    arm.setAttribute('aria-valuenow', '99');
    await change(arm, { value: 8 });
    expect(arm.ariaValueNow).to.equal('99');
  });

  it('has the name and the value of a <meter> for a screen reader', async function () {
    await mount(`<label>Load <meter max="10" value="4"></meter></label>
      <label>Load <pivot-arm ${RANGE} value="4"></pivot-arm></label>`);
    await settle();
    const { nodes } = await devtools(this, 'Accessibility.getFullAXTree');
    const meters = nodes.filter(({ role }) => role?.value === 'meter');
    expect(meters.map(({ name, value }) => [name.value.trim(), value.value])).to.eql([
      ['Load', 4],
      ['Load', 4],
    ]);
  });
});

describe('an arm in a form', () => {
  const inForm = async (attributes, properties) => {
    const form = await mount(`<form ${attributes}></form>`);
    const arm = Object.assign(
      document.createElement('pivot-arm'),
      { interactive: true, name: 'tone' },
      properties,
    );
    await form.appendChild(arm).updateComplete;
    return arm;
  };

  for (const [properties, expected] of [
    [{ value: 3 }, '8'],
    [{ angle: 3 }, '8'],
    [{ valueAsNumber: 3 }, '8'],
    [{ value: 3, defaultValue: 5 }, '5'],
    [{}, '0'],
  ]) {
    it(`resets to ${expected} after script has set 8, if it was inserted with ${JSON.stringify(properties)}`, async () => {
      const arm = await inForm('', properties);
      arm.value = 8;
      arm.focus();
      await press('ArrowRight');
      arm.form.reset();
      expect(submitted(arm)).to.equal(expected);
    });
  }

  for (const property of ['value', 'valueAsNumber', 'angle']) {
    it(`tells a script that has set its ${property} of each reset that moves it`, async () => {
      const arm = await mount(
        '<form><pivot-arm interactive name="tone" value="5"></pivot-arm></form>',
        '[name]',
      );
      const heard = [];
      for (const type of ['input', 'change'])
        arm.form.addEventListener(type, () => heard.push(`${type} ${submitted(arm)}`));
      const reset = () => {
        heard.length = 0;
        arm.form.reset();
        return heard.join();
      };
      arm[property] = 8;
      const resets = [reset(), reset()];
      arm.focus();
      await press('ArrowRight');
      expect([...resets, reset()]).to.eql(['input 5,change 5', '', 'input 5,change 5']);
    });
  }

  for (const [attributes, expected] of [
    ['', ['7', 1]],
    ['autocomplete="off"', ['0', 0]],
  ]) {
    it(`says when the browser restores its value, with "${attributes}"`, async () => {
      const arm = await inForm(attributes);
      const events = listen(arm, 'input', 'change');
      arm.formStateRestoreCallback('7');
      expect([submitted(arm), events.length]).to.eql(expected);
    });
  }
});
