// Gauges and knobs on live data.
const main = document.querySelector('main');
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

const NEEDLE = `<svg width="110" height="110" viewBox="-50 -50 100 100" style="display: block">
  <path d="M-3 0 0-46 3 0Z" fill="#c9402a"/><circle r="6"/></svg>`;

const arm = (attributes = '') =>
  `<pivot-arm aria-label="Load" value-min="0" value-max="100" ${attributes}>${NEEDLE}</pivot-arm>`;
const box = (style = '') => `<div style="${style}">${NEEDLE}</div>`;

const setValue = (element, value) => (element.value = value);
const setRotate = (element, value) => (element.style.rotate = `${2.7 * value - 135}deg`);

const every100Ms = (update) => setInterval(update, 100);
function everyFrame(update) {
  update();
  requestAnimationFrame(() => everyFrame(update));
}

const feed = (markup, set, schedule) => (count) => {
  main.innerHTML = markup.repeat(count);
  const elements = [...main.children];
  schedule(() => {
    const seconds = performance.now() / 1000;
    elements.forEach((element, index) => set(element, 50 + 45 * Math.sin(2 * seconds + index)));
  });
};

const dial = (attributes) =>
  `<pivot-dial aria-label="Load" max="100" swing-time="200ms" style="width: 110px" ${attributes}></pivot-dial>`;

/** For a library that draws into an element, and gives an object to set values on. */
const feedLibrary = (src, markup, create) => async (count) => {
  await new Promise((onload) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload })),
  );
  const setters = new WeakMap();
  const set = (element, value) => {
    if (!setters.has(element)) setters.set(element, create(element));
    setters.get(element)(value);
  };
  feed(markup, set, every100Ms)(count);
};

function svgGauge(element) {
  const gauge = window.Gauge(element, { max: 100 });
  return (value) => gauge.setValueAnimated(value, 0.2);
}

function canvasGauge(renderTo) {
  const gauge = new window.RadialGauge({
    renderTo,
    width: 110,
    height: 110,
    animationDuration: 200,
    animatedValue: true,
  });
  gauge.draw();
  return (value) => (gauge.value = value);
}

export const SCENES = {
  rings: feed(dial(''), setValue, every100Ms),
  knobs: feed(dial('appearance="knob"'), setValue, every100Ms),
  'needle dials': feed(dial('appearance="needle"'), setValue, every100Ms),
  'dials at rest': feed(dial('appearance="needle"'), setValue, (update) => update()),
  'svg-gauge': feedLibrary(
    '/node_modules/svg-gauge/dist/gauge.min.js',
    '<div style="width: 110px"></div>',
    svgGauge,
  ),
  'canvas-gauges': feedLibrary('/node_modules/canvas-gauges/gauge.min.js', '<canvas></canvas>', canvasGauge),
  'needles that ease': feed(arm('swing-time="200ms"'), setValue, every100Ms),
  'a CSS transition': feed(box('transition: rotate 200ms'), setRotate, every100Ms),
  'needles on every frame': feed(arm(), setValue, everyFrame),
  'style.rotate': feed(box(), setRotate, everyFrame),
};

const FRAMES = 64;
const FRAME_PX = 64;

async function createStrip() {
  const context = new OffscreenCanvas(FRAME_PX, FRAMES * FRAME_PX).getContext('2d');
  for (let index = 0; index < FRAMES; index++) {
    context.beginPath();
    context.arc(FRAME_PX / 2, (index + 0.5) * FRAME_PX, 28, 0, (6 * (index + 1)) / FRAMES);
    context.fill();
  }
  return URL.createObjectURL(await context.canvas.convertToBlob());
}

let strip;

/** Resolves once all have been painted. */
export async function createFilmKnobs(count) {
  strip ??= await createStrip();
  main.replaceChildren();
  await nextFrame();
  main.innerHTML = `<pivot-arm interactive src="${strip}" src-frames="${FRAMES}" value-min="0" value-max="100"
    style="width: 28px"></pivot-arm>`.repeat(count);
  while (![...main.children].every((knob) => knob.shadowRoot.querySelector('canvas'))) await nextFrame();
  await nextFrame();
}

export async function createDials(count) {
  main.replaceChildren();
  await nextFrame();
  main.innerHTML = '<pivot-dial interactive ticks="auto" style="width: 28px"></pivot-dial>'.repeat(count);
  await nextFrame();
  await nextFrame();
}

export async function setKnobs(value) {
  for (const knob of main.children) knob.value = value;
  await nextFrame();
}
