// A picture's colours as its file holds them. A plain canvas would give them corrected for gamma and profile.
import type { Point } from '../../math/geometry.js';

type Bytes = Uint8Array | Uint8ClampedArray;

const readPictures = new WeakMap<HTMLImageElement, Promise<Bytes | undefined>>();

async function readByCanvas(image: HTMLImageElement): Promise<Bytes> {
  const { naturalWidth: width, naturalHeight: height } = image;
  const bitmap = await createImageBitmap(image, { colorSpaceConversion: 'none' });
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return context.getImageData(0, 0, width, height).data;
}

async function readPicture(image: HTMLImageElement): Promise<Bytes | undefined> {
  try {
    const webGl = await import('./webgl-colors.js').catch(() => undefined);
    return webGl?.readByWebGl(image) ?? (await readByCanvas(image));
  } catch {
    return undefined;
  }
}

/** A pixel's red, green, blue and alpha; null if the picture's origin does not allow reading it. */
export async function fileColorAt(image: HTMLImageElement, { x, y }: Point): Promise<number[] | null> {
  if (!readPictures.has(image)) readPictures.set(image, readPicture(image));
  const bytes = await readPictures.get(image);
  const start = 4 * (y * image.naturalWidth + x);
  return bytes ? [...bytes.subarray(start, start + 4)] : null;
}
