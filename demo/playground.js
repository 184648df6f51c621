// A field for every attribute. A list makes a menu, and an object an <input> with those attributes.
const flag = { type: 'checkbox' };
const image = { list: 'images', placeholder: 'a URL' };
const text = (placeholder) => ({ placeholder });
const angle = { type: 'range', min: -180, max: 180, value: 0 };
const SHARED = {
  fps: text("the display's"),
  renderer: ['auto', 'css', 'frames', 'matrix-filter'],
  motion: ['auto', 'always'],
  src: image,
  'src-frames': text('none'),
};
const FIELDS = {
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
    ...SHARED,
    paused: flag,
    interactive: flag,
  },
  'pivot-arm': {
    angle,
    rpm: text('at once'),
    pivot: text('the bearing'),
    min: text('none'),
    max: text('none'),
    step: text('none'),
    'swing-time': text('0s'),
    value: text('the angle'),
    'value-min': text('none'),
    'value-max': text('none'),
    'value-step': text('none'),
    scale: ['linear', 'log'],
    drag: ['turn', 'linear'],
    options: text('none'),
    detent: text('none'),
    for: text("a record's id"),
    progress: text('at rest'),
    stylus: text('the tip'),
    name: text(''),
    ...SHARED,
    wrap: flag,
    wheel: flag,
    lifted: flag,
    interactive: flag,
    disabled: flag,
  },
};

function createField(name, kind) {
  const field = document.createElement(Array.isArray(kind) ? 'select' : 'input');
  if (Array.isArray(kind)) field.append(...kind.map((option) => new Option(option)));
  else for (const [attribute, value] of Object.entries(kind)) field.setAttribute(attribute, value);
  return Object.assign(field, { name });
}

for (const playground of document.querySelectorAll('.playground')) {
  const element = playground.querySelector('.stage > *');
  const form = playground.querySelector('form');
  const fields = FIELDS[element.localName];

  function showCode() {
    // Only what was asked for, without the role and state that an interactive element adds.
    const copy = document.implementation.createHTMLDocument().createElement(element.localName);
    for (const { name, value } of element.attributes) if (name in fields) copy.setAttribute(name, value);
    playground.querySelector('pre').textContent = copy.outerHTML.replaceAll('=""', '');
  }

  for (const [name, kind] of Object.entries(fields)) {
    const field = createField(name, kind);
    if (element.hasAttribute(name)) field.value = element.getAttribute(name);
    form.appendChild(document.createElement('label')).append(name, field);
    field.oninput = () => {
      if (kind === flag) element.toggleAttribute(name, field.checked);
      else if (field.value && field.selectedIndex !== 0) element.setAttribute(name, field.value);
      else element.removeAttribute(name);
      showCode();
    };
  }
  showCode();
}
