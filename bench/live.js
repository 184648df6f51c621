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

export const SCENES = {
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

export async function setFilmKnobs(value) {
  for (const knob of main.children) knob.value = value;
  await nextFrame();
}
