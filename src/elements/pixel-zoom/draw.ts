import type { Point } from '../../math/geometry.js';

/** Below this many device pixels to a square, a grid would hide the picture. */
const MIN_GRID_CELL = 4;

/** Draws only the slice that shows. `offset` is the canvas's top left in the enlarged picture, in device pixels. */
export function drawSlice(
  canvas: HTMLCanvasElement,
  image: HTMLImageElement,
  cell: number,
  offset: Point,
  grid: boolean,
): void {
  const context = canvas.getContext('2d')!;
  const column = Math.floor(offset.x / cell);
  const row = Math.floor(offset.y / cell);
  const columns = Math.min(image.naturalWidth - column, Math.ceil(canvas.width / cell) + 1);
  const rows = Math.min(image.naturalHeight - row, Math.ceil(canvas.height / cell) + 1);
  const left = column * cell - offset.x;
  const top = row * cell - offset.y;
  context.imageSmoothingEnabled = false;
  context.drawImage(image, column, row, columns, rows, left, top, columns * cell, rows * cell);
  if (!grid || cell < MIN_GRID_CELL) return;
  // One path, so that crossings are not darker.
  context.beginPath();
  for (let line = 0; line < columns; line++) context.rect(left + line * cell, top, 1, rows * cell);
  for (let line = 0; line < rows; line++) context.rect(left, top + line * cell, columns * cell, 1);
  context.fillStyle = getComputedStyle(canvas).color;
  context.fill();
}
