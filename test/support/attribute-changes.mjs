// One table for both tiers. Each row has a tag's markup, then changes, each with the angle that it is then drawn at.
// A change is `[name, text]` for an attribute, null to remove it, or `['.name', value]` for a property.

const RANGE = 'value-min="0" value-max="100"';
const METER = 'value-min="-60" value-max="0"';
const arm = (attributes, startsAt, ...changes) => ({ tag: 'pivot-arm', attributes, startsAt, changes });
const record = (attributes, startsAt, ...changes) => ({ tag: 'spin-record', attributes, startsAt, changes });

export const ATTRIBUTE_CHANGES = [
  arm('value="10"', 10, ['.angle', 50, 50], ['.value', 10, 10], ['.angle', 50, 50]),
  arm('value="10"', 10, ['angle', '50', 50], ['value', '10', 10], ['angle', '50', 50]),
  arm('value="10" angle="50"', 50, ['angle', null, 10], ['value', null, 0]),
  arm('angle="50" value="10"', 10, ['value', null, 50], ['angle', null, 0]),
  arm('angle="30"', 30, ['value', '5', 5], ['angle', null, 5]),
  arm('angle="30"', 30, ['angle', 'north', 0], ['angle', '0.25turn', 90]),
  arm('angle="30"', 30, ['.angle', 'NaN as a number', 30], ['.value', 'NaN as a number', 30]),
  arm(
    'angle="120" max="90"',
    90,
    ['max', '100', 100],
    ['min', '110', 110],
    ['min', null, 100],
    ['max', null, 120],
  ),
  arm(`${RANGE} value="25"`, -67.5, ['.angle', 170, 135], ['value', '200', 135], ['value-max', '400', 0]),
  arm(`${RANGE} value="24" min="0" max="100"`, 24, ['value-step', '10', 20], ['value-step', '-1', 20]),
  arm(`${RANGE} value="25"`, -67.5, ['value', 'loud', 0], ['value', '75', 67.5], ['value-min', null, 75]),
  arm(
    'value-min="1" value-max="100" value="10" min="0" max="99"',
    9,
    ['scale', 'log', 49.5],
    ['scale', null, 9],
  ),
  arm(`${METER} value="-15"`, 67.5, ['value', '-Infinity', -135], ['value', '∞', 135]),
  arm(`value="-Infinity" ${METER}`, -135, ['.value', -45, -67.5]),
  arm('value="Infinity"', 0, ['max', '80', 80]),
  arm('wrap angle="370"', 10, ['angle', '-90', -90], ['max', '45', -90], ['wrap', null, -90]),
  arm(`wrap ${RANGE} value="125"`, 90, ['value', '-10', -36], ['min', '90', 54], ['wrap', null, 90]),
  arm(
    'value="Saw" options="Sine, Saw, Noise"',
    0,
    ['value', 'noise', 135],
    ['wrap', '', -120],
    ['value', null, 0],
  ),
  record('paused angle="30" stop-at="90"', 30, ['stop-at', '10', 30]),
  record('paused angle="30"', 30, ['angle', '60', 60], ['.angle', 90, 90], ['angle', null, 0]),
  record('paused angle="30"', 30, ['rpm', '78', 30], ['size', '7', 30], ['angle', 'north', 0]),
];

export const nameOf = ({ tag, attributes, changes }) =>
  `<${tag} ${attributes}>, then ${changes.map(([name, given]) => `${name} = ${given}`).join(', ')}`;

export const expectedAngles = ({ startsAt, changes }) => [startsAt, ...changes.map(([, , angle]) => angle)];

/** It is also run in pages, from its text, where the table has come as JSON. */
export function applyChange(element, change) {
  const name = change[0];
  const given = change[1] === 'NaN as a number' ? NaN : change[1];
  if (name.charAt(0) === '.') element[name.slice(1)] = given;
  else if (given === null) element.removeAttribute(name);
  else element.setAttribute(name, given);
}
