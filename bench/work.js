// Work that is timed inside the page. Times are milliseconds.
import { html, LitElement } from 'lit';
import { applyAll, rotate, zoomPixels } from '../dist/esm/math/index.js';
import { forEach, transformMat2d } from '../node_modules/gl-matrix/esm/vec2.js';

const main = document.querySelector('main');
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

customElements.define(
  'one-div',
  class extends LitElement {
    render() {
      return html`<div></div>`;
    }
  },
);

/** Makes, connects, renders and lays out. `whole` includes the artwork that waits until it is in view. */
export async function create(tag, count, whole) {
  const start = performance.now();
  for (let index = 0; index < count; index++) main.append(document.createElement(tag));
  if (!(await main.lastChild.updateComplete)) throw new Error(`<${tag}> did not render.`);
  if (whole) dispatchEvent(new Event('beforeprint'));
  void main.offsetHeight;
  const elapsed = performance.now() - start;
  await nextFrame();
  main.replaceChildren();
  await nextFrame();
  return elapsed;
}

/** In batches, each of which is shown and starts turning. */
export async function addAndRemove(cycles) {
  for (let done = 0; done < cycles; done += 40) {
    main.innerHTML = '<spin-record label="Side A" interactive></spin-record>'.repeat(40);
    await nextFrame();
    await nextFrame();
  }
  main.replaceChildren();
  await nextFrame();
}

/** The times of each contestant, taken in turn after a warm-up. */
function race(contestants, rounds = 21) {
  const times = Object.fromEntries(Object.keys(contestants).map((name) => [name, []]));
  for (let round = -5; round < rounds; round++) {
    for (const [name, run] of Object.entries(contestants)) {
      const start = performance.now();
      run();
      if (round >= 0) times[name].push(performance.now() - start);
    }
  }
  return times;
}

export function racePoints() {
  const matrix = rotate(30, { x: 5, y: 5 });
  const mat2d = Float32Array.from(Object.values(matrix));
  const points = Float32Array.from({ length: 2e6 }, (_, index) => index % 1000);
  return race({
    ours: () => applyAll(matrix, points, points),
    theirs: () => forEach(points, 0, 0, 0, transformMat2d, mat2d),
  });
}

function zoomByBytes(
  { data, width, height },
  factor,
  out = new Uint8ClampedArray(data.length * factor * factor),
) {
  let index = 0;
  for (let y = 0; y < height * factor; y++) {
    for (let x = 0; x < width * factor; x++) {
      const from = 4 * (Math.floor(y / factor) * width + Math.floor(x / factor));
      for (let byte = 0; byte < 4; byte++) out[index++] = data[from + byte];
    }
  }
  return out;
}

/** The output is 2048 x 2048 at either factor. */
export function raceZoom(factor, reuse) {
  const source = new ImageData(2048 / factor, 2048 / factor);
  source.data.forEach((_, index) => (source.data[index] = index % 251));
  const output = zoomPixels(source, factor).data;
  const into = reuse ? output.slice() : undefined;
  return race({
    ours: () => zoomPixels(source, factor, into),
    bytes: () => zoomByBytes(source, factor, into),
    copy: () => (into ? into.set(output) : output.slice()),
  });
}

/** The longest that the main thread is away while a big frame stack is rebuilt. */
export async function longestRebuildBlock() {
  main.innerHTML =
    '<spin-record renderer="frames" src="/demo/images/lake.jpg" style="width: 600px"></spin-record>';
  await sleep(1500);
  const record = main.firstChild;
  let longest = 0;
  for (const rebuild of [
    () => (record.rpm = 45),
    () => (record.style.width = '780px'),
    () => (record.src = '/demo/images/low-tide.svg'),
  ]) {
    rebuild();
    for (const end = performance.now() + 1500; performance.now() < end;) {
      const start = performance.now();
      await new Promise((resolve) => window.scheduler.postTask(resolve));
      longest = Math.max(longest, performance.now() - start);
    }
  }
  return longest;
}

/** Frames a second while a 4096 x 4096 picture at zoom 64 moves on every frame. */
export async function panRate() {
  const canvas = new OffscreenCanvas(4096, 4096);
  const tile = new ImageData(
    Uint8ClampedArray.from({ length: 4 * 64 * 64 }, (_, index) => (index % 4 < 3 ? index % 251 : 255)),
    64,
  );
  const context = canvas.getContext('2d');
  context.fillStyle = context.createPattern(await createImageBitmap(tile), 'repeat');
  context.fillRect(0, 0, 4096, 4096);
  main.innerHTML = `<pixel-zoom zoom="64" x="2000" y="2000" style="width: 800px" src="${URL.createObjectURL(await canvas.convertToBlob())}"></pixel-zoom>`;
  await sleep(2000);
  const start = performance.now();
  for (let frame = 0; frame < 120; frame++) {
    main.firstChild.x += 0.2;
    await new Promise(requestAnimationFrame);
  }
  return 120_000 / (performance.now() - start);
}
