import type { Size } from './geometry.js';

/** RGBA bytes, row by row, as in `ImageData`. */
export interface Pixels<Data = Uint8ClampedArray | Uint8Array> extends Size {
  readonly data: Data;
}

/** 8192 x 8192, which is 256 MiB. */
export const MAX_ZOOMED_PIXELS = 2 ** 26;

/** Each pixel as one word, so that alpha and byte order are carried along untouched. */
function asWords({ buffer, byteOffset, byteLength }: Uint8ClampedArray | Uint8Array): Int32Array {
  return byteOffset % 4
    ? new Int32Array(buffer.slice(byteOffset, byteOffset + byteLength))
    : new Int32Array(buffer, byteOffset, byteLength / 4);
}

function stretchLine(
  source: Int32Array,
  from: number,
  width: number,
  out: Int32Array,
  to: number,
  factor: number,
): void {
  const end = from + width;
  // The commonest factor, where an inner loop would cost more than its two writes.
  if (factor === 2) {
    for (; from < end; from++) {
      const pixel = source[from];
      out[to] = pixel;
      out[to + 1] = pixel;
      to += 2;
    }
    return;
  }
  for (; from < end; from++) {
    const pixel = source[from];
    for (const stop = to + factor; to < stop; to++) out[to] = pixel;
  }
}

/**
 * Enlarges by a whole factor, each pixel becoming a square. Throws a RangeError past `MAX_ZOOMED_PIXELS`.
 * Fresh memory costs more than the work, so pass the last result's data as `into` when zooming again and again.
 */
export function zoomPixels(
  { data, width, height }: Pixels,
  factor: number,
  into?: Uint8ClampedArray<ArrayBuffer>,
): Pixels<Uint8ClampedArray<ArrayBuffer>> {
  if (!Number.isInteger(factor) || factor < 1)
    throw new RangeError(`zoomPixels needs a whole factor of 1 or more, not ${factor}`);
  if (
    ![width, height].every((side) => Number.isInteger(side) && side >= 0) ||
    data.byteLength !== 4 * width * height
  ) {
    throw new RangeError(
      `zoomPixels needs 4 bytes for each of ${width} x ${height} pixels, not ${data.byteLength} bytes`,
    );
  }
  const line = width * factor;
  const lines = height * factor;
  if (line * lines > MAX_ZOOMED_PIXELS) {
    throw new RangeError(`zoomPixels makes at most ${MAX_ZOOMED_PIXELS} pixels, not ${line} x ${lines}`);
  }

  if (into && (into.length !== 4 * line * lines || into.byteOffset % 4 || into.buffer === data.buffer)) {
    throw new RangeError(
      `zoomPixels needs an aligned buffer of its own, of ${4 * line * lines} bytes, to write into`,
    );
  }

  const bytes = into ?? new Uint8ClampedArray(4 * line * lines);
  const source = asWords(data);
  const out = asWords(bytes);
  for (let row = 0; row < height && line; row++) {
    const start = row * factor * line;
    stretchLine(source, row * width, width, out, start, factor);
    for (let copy = 1; copy < factor; copy++) out.copyWithin(start + copy * line, start, start + line);
  }
  return { data: bytes, width: line, height: lines };
}
