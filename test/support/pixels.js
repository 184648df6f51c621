import { executeServerCommand } from '@web/test-runner-commands';
import { settle } from './clock.js';

/** The viewport as the user sees it. */
export async function screenshot() {
  await settle();
  const image = new Image();
  image.src = `data:image/png;base64,${await executeServerCommand('screenshot')}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

export function colourAt({ data, width }, { x, y }) {
  const index = 4 * (Math.floor(y) * width + Math.floor(x));
  return [...data.subarray(index, index + 3)];
}

/** The centre of all that is green, to a fraction of a pixel; undefined if nothing is. */
export function findGreen({ data, width }) {
  let [x, y, total] = [0, 0, 0];
  for (let index = 0; index < data.length; index += 4) {
    const weight = data[index + 1] - Math.max(data[index], data[index + 2]);
    if (weight < 24) continue;
    x += weight * (((index / 4) % width) + 0.5);
    y += weight * (Math.floor(index / 4 / width) + 0.5);
    total += weight;
  }
  return total ? { x: x / total, y: y / total } : undefined;
}

/** A black square with a green dot, whose place is given in percent. */
export const dotPicture = (x, y, radius = 6) =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="400" viewBox="0 0 100 100"><path d="M0 0h100v100H0z"/><circle cx="${x}" cy="${y}" r="${radius}" fill="lime"/></svg>`,
  )}`;

/** The box round all that differs by more than smoothing may, or '' if nothing does. */
export function differenceOf(before, after) {
  const [xs, ys] = [new Set(), new Set()];
  for (let index = 0; index < before.data.length; index++) {
    if (Math.abs(before.data[index] - after.data[index]) <= 8) continue;
    xs.add((index >> 2) % before.width);
    ys.add(Math.floor(index / 4 / before.width));
  }
  return xs.size
    ? `x ${Math.min(...xs)} to ${Math.max(...xs)}, y ${Math.min(...ys)} to ${Math.max(...ys)}`
    : '';
}
