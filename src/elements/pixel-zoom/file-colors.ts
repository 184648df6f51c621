// A picture's colours as its file holds them. A plain canvas would give them corrected for gamma and profile.
import type { Point } from '../../math/geometry.js';

type Bytes = Uint8Array | Uint8ClampedArray;

const readPictures = new WeakMap<HTMLImageElement, Promise<Bytes | undefined>>();

/** The one way that WebKit heeds, and the one that does not round half-transparent colours. */
function readByWebGl(image: HTMLImageElement): Bytes | undefined {
  const gl = document.createElement('canvas').getContext('webgl');
  if (!gl) return undefined;
  try {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    const bytes = new Uint8Array(4 * image.naturalWidth * image.naturalHeight);
    gl.readPixels(0, 0, image.naturalWidth, image.naturalHeight, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    // A picture may be too big for a texture.
    return gl.getError() === gl.NO_ERROR ? bytes : undefined;
  } finally {
    // A page may have only a few contexts.
    gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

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
    return readByWebGl(image) ?? (await readByCanvas(image));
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
