// Numbered photos on the test server, whose colour says which they are.
import { settle, until } from './clock.js';
import { mount } from './dom.js';
import { centreOf } from './geometry.js';
import { colourAt, screenshot } from './pixels.js';

export async function drawPhoto(width, height, draw) {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  draw(context);
  return new Promise((resolve) => context.canvas.toBlob(resolve));
}

let sets = 0;

/** Puts photos of 600 by 400 px on the server, but for those that are `missing`. Returns their `src`. */
export async function shelve(count, { missing = [], blue = 0 } = {}) {
  const folder = `/media/shelf/photos-${Math.random()}-${++sets}`;
  for (let index = 0; index < count; index++) {
    const body = await drawPhoto(600, 400, (context) => {
      context.fillStyle = `rgb(${10 * index}, 128, ${blue})`;
      context.fillRect(0, 0, 600, 400);
    });
    if (!missing.includes(index)) await fetch(`${folder}/${index}.png`, { method: 'PUT', body });
  }
  return `${folder}/{0..${count - 1}}.png`;
}

export const urlsOf = (src, count) =>
  Array.from({ length: count }, (_, index) => src.replace(/\{.*\}/, index));

/** 300 px wide. */
export const mountPhotos = (src, attributes = '') =>
  mount(
    `<spin-photos src="${src}" alt="Test" style="width: 300px; margin: 30px" ${attributes}></spin-photos>`,
  );

export async function loaded(photos) {
  await until(() => photos.complete, 'the photos');
  await settle();
  return photos;
}

/** The index of the photo in a screenshot; undefined if none shows. */
export async function shownPhoto(photos) {
  const [red, green] = colourAt(await screenshot(), centreOf(photos));
  return Math.abs(green - 128) < 4 ? Math.round(red / 10) : undefined;
}

export const canvasOf = (photos) => photos.shadowRoot.querySelector('canvas');

/** The same from its canvas, which is quicker. */
export const drawnPhoto = (photos) =>
  Math.round(canvasOf(photos).getContext('2d').getImageData(9, 9, 1, 1).data[0] / 10);
