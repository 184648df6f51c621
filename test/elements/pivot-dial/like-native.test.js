// A dial beside the <input type="range"> or the <meter> that it was renamed from.
import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle } from '../../support/clock.js';
import { numberOf } from '../../support/dial.js';
import { devtools, listen, mount, typesOf } from '../../support/dom.js';
import { press } from '../../support/input.js';

const PAIRS = {
  range: (attributes) => [
    `<input type="range" ${attributes}>`,
    `<pivot-dial type="range" interactive ${attributes}></pivot-dial>`,
  ],
  meter: (attributes) => [`<meter ${attributes}></meter>`, `<pivot-dial ${attributes}></pivot-dial>`],
};

const numberIn = (control) => Number(control.value);
const submitted = ({ form }) => [...new FormData(form)];

const afterKeys =
  (...keys) =>
  async (control) => {
    const events = listen(control.form, 'input', 'change');
    const values = [];
    control.focus();
    for (const key of keys) {
      await press(key);
      values.push(control.value);
    }
    return [values, typesOf(events)];
  };

const afterChanges =
  (...changes) =>
  (control) =>
    changes.map((makeChange) => {
      makeChange(control);
      return numberIn(control);
    });
const set = (properties) => (control) => Object.assign(control, properties);
const setAttribute = (name, value) => (control) => control.setAttribute(name, value);

const TEN = 'name="n" max="10" value="4"';

const TABLE = [
  ...[
    '',
    'value="30"',
    'value="300"',
    'value="-3"',
    'value="soon"',
    'min="5" max="30" step="0.5" value="21.2"',
    'min="-50" max="50"',
    'min="1" max="10" step="4" value="10"',
    'max="1" step="0.1" value="0.3"',
    'step="any" value="1.25"',
    'step="0" value="7"',
    'step="10" value="33"',
    'min="0" max="5"',
    'min="1" max="1"',
    'max="0" value="7"',
    'min="3" max="2"',
  ].map((attributes) => ['range', attributes, 'has its value', submittedAs]),
  ...[
    '',
    'value="0.6"',
    'value="7"',
    'value="-1"',
    'max="240" value="80.5"',
    'min="10" max="20"',
    'min="-20" max="-10"',
    'min="-20" max="20"',
    'max="0" value="0.9"',
    'max="10" step="5" value="3"',
  ].map((attributes) => ['meter', attributes, 'has its value', ({ value }) => value]),
  ['meter', 'max="10" value="4"', 'takes values', afterChanges(set({ value: 7.5 }), set({ value: 99 }))],
  ['meter', 'value="4"', 'keeps a value past max for a later one', afterChanges(set({}), set({ max: 9 }))],
  ['meter', TEN, 'follows its attribute', afterChanges(set({ value: 7 }), setAttribute('value', 2))],
  [
    'meter',
    TEN,
    'is added to, and keeps that through a reset',
    afterChanges(
      (control) => (control.value += 5),
      (control) => control.closest('form').reset(),
    ),
  ],
  ['range', 'min="1" max="1"', 'has nowhere to go', afterKeys('End', 'ArrowUp', 'PageUp')],
  ['meter', TEN, 'takes no focus', (control) => (control.focus(), control.matches(':focus'))],
  ['range', TEN, 'takes arrow keys', afterKeys('ArrowUp', 'ArrowRight', 'ArrowDown', 'ArrowLeft')],
  ['range', TEN, 'stops at its ends', afterKeys('End', 'ArrowUp', 'Home', 'ArrowDown')],
  ['range', 'max="1000" value="0"', 'pages by a tenth', afterKeys('PageUp', 'PageUp', 'PageDown')],
  ['range', 'max="5" value="0"', 'pages by at least a step', afterKeys('PageUp')],
  ['range', 'step="any" value="0"', 'moves by a hundredth', afterKeys('ArrowUp', 'PageUp')],
  ['range', 'step="10" value="33"', 'steps from its first value', afterKeys('ArrowUp', 'Home', 'End')],
  [
    'range',
    `${TEN} disabled`,
    'is left out',
    async (control) => [await afterKeys('End')(control), submitted(control)],
  ],
  [
    'range',
    TEN,
    'takes values',
    afterChanges(set({ value: '6.6' }), set({ valueAsNumber: 99 }), set({ max: 3 })),
  ],
  [
    'range',
    TEN,
    'steps by script',
    afterChanges(
      (control) => control.stepUp(),
      (control) => control.stepDown(3),
      (control) => control.stepUp(99),
    ),
  ],
  [
    'range',
    `${TEN} min="0"`,
    'follows its attribute until it is set, and again after a reset',
    afterChanges(
      setAttribute('value', 2),
      set({ value: 9 }),
      setAttribute('value', 3),
      ({ form }) => form.reset(),
      set({ defaultValue: '5' }),
    ),
  ],
  [
    'range',
    TEN,
    'belongs to its form and its label',
    (control) => {
      const seen = [control.type, control.labels.length, control.form.elements.n === control];
      control.setCustomValidity('Too hot');
      seen.push(control.form.checkValidity(), control.validationMessage);
      control.closest('fieldset').disabled = true;
      return [...seen, submitted(control), control.willValidate];
    },
  ],
  ['range', TEN, 'is copied with its value', (control) => set({ value: 8 })(control).cloneNode().value],
];

function submittedAs(control) {
  control.name = 'n';
  return [control.value, control.valueAsNumber, submitted(control)];
}

describe('a dial, as a', () => {
  for (const [kind, attributes, what, use] of TABLE) {
    it(`${kind} with ${attributes || 'no attributes'}, ${what}`, async () => {
      const results = [];
      for (const markup of PAIRS[kind](attributes)) {
        const control = await mount(
          `<form><fieldset><label>${markup}</label></fieldset></form>`,
          'label > *',
        );
        results.push(await use(control));
        await settle();
        results.push(control.shadowRoot ? Number(numberOf(control).replace(',', '')) : numberIn(control));
        control.remove();
      }
      expect(results.slice(2)).to.eql(results.slice(0, 2));
    });
  }

  for (const [kind, role] of Object.entries({ range: 'slider', meter: 'meter' })) {
    it(`${kind}, has its role, name and value for a screen reader`, async function () {
      await mount(
        PAIRS[kind](TEN)
          .map((markup) => `<label>Load ${markup}</label>`)
          .join(''),
      );
      const { nodes } = await devtools(this, 'Accessibility.getFullAXTree');
      const found = nodes.filter((node) => node.role?.value === role);
      expect(found.map(({ name, value }) => [name.value.trim(), value.value])).to.eql([
        ['Load', 4],
        ['Load', 4],
      ]);
    });
  }
});
