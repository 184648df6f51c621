// A field for every attribute. A list makes a menu, and an object an <input> with those attributes.
const flag = { type: 'checkbox' };
const image = { list: 'images', placeholder: 'a URL' };
const text = (placeholder) => ({ placeholder });
const angle = { type: 'range', min: -180, max: 180, value: 0 };
const MOVING = { fps: text("the display's"), motion: ['auto', 'always'] };
const RENDERED = {
  ...MOVING,
  renderer: ['auto', 'css', 'frames', 'matrix-filter'],
  src: image,
  'src-frames': text('none'),
};
const CONTROL = {
  rpm: text('at once'),
  'swing-time': text('0s'),
  scale: ['linear', 'log'],
  drag: ['turn', 'linear'],
  options: text('none'),
  detent: text('none'),
  name: text(''),
  form: text("a form's id"),
};
const CONTROL_FLAGS = { wrap: flag, wheel: flag, interactive: flag, disabled: flag };

export const FIELDS = {
  'spin-record': {
    rpm: text('33⅓'),
    angle,
    label: text(''),
    artist: text(''),
    cover: image,
    size: ['12', '10', '7'],
    pivot: text('50% 50%'),
    'spin-up': text('0s'),
    'spin-down': text('0s'),
    'play-on': ['always', 'hover'],
    'stop-at': text('anywhere'),
    'stop-step': text('none'),
    friction: text('500'),
    vinyl: ['solid', 'marble', 'splatter', 'split'],
    'vinyl-src': image,
    'label-size': text('33'),
    'label-text': ['auto', 'none'],
    ...RENDERED,
    paused: flag,
    interactive: flag,
  },
  'pivot-arm': {
    angle,
    pivot: text('the bearing'),
    min: text('none'),
    max: text('none'),
    step: text('none'),
    value: text('the angle'),
    'value-min': text('none'),
    'value-max': text('none'),
    'value-step': text('none'),
    for: ['no record', 'disc'],
    progress: { type: 'range', min: 0, max: 1, step: 0.01, value: 0 },
    stylus: text('the tip'),
    ...CONTROL,
    ...RENDERED,
    lifted: flag,
    ...CONTROL_FLAGS,
  },
  'pivot-dial': {
    appearance: ['ring', 'knob', 'needle'],
    value: text(''),
    min: text('0'),
    max: text("100; a gauge's 1"),
    step: text('1'),
    unit: text('none'),
    ticks: text('5, or auto'),
    sweep: text('270'),
    'start-angle': text('centred'),
    origin: text('min'),
    low: text('none'),
    high: text('none'),
    optimum: text('the middle'),
    list: text("a datalist's id"),
    ...CONTROL,
    ...MOVING,
    ...CONTROL_FLAGS,
  },
  'spin-wheel': {
    rpm: text('90'),
    'spin-down': text('4s'),
    marker: angle,
    ...MOVING,
    interactive: flag,
    disabled: flag,
  },
  'spin-photos': {
    src: text('a-{01..36}.jpg'),
    alt: text(''),
    rpm: text('6'),
    angle,
    frame: text('0'),
    'play-on': ['always', 'hover'],
    friction: text('500'),
    ...MOVING,
    reverse: flag,
    paused: flag,
    interactive: flag,
  },
};

export function createField(name, kind) {
  const field = document.createElement(Array.isArray(kind) ? 'select' : 'input');
  if (Array.isArray(kind)) field.append(...kind.map((option) => new Option(option)));
  else for (const [attribute, value] of Object.entries(kind)) field.setAttribute(attribute, value);
  return Object.assign(field, { name });
}
