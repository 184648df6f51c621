import { DEGREES_PER_RADIAN } from '../../math/numbers.js';

/** A face as it looks now. Faces that look alike have the same key. */
export interface FaceCopy {
  key: string;
  paint(): Promise<HTMLCanvasElement>;
}

export function createCanvas(pixels: number): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.width = pixels;
  canvas.height = pixels;
  return canvas;
}

/** Fills a square canvas with `picture`, turned about its centre. */
export function drawTurned(canvas: HTMLCanvasElement, picture: CanvasImageSource, degrees: number): void {
  const context = canvas.getContext('2d')!;
  const radius = canvas.width / 2;
  context.setTransform(1, 0, 0, 1, radius, radius);
  context.clearRect(-radius, -radius, 2 * radius, 2 * radius);
  context.rotate(degrees / DEGREES_PER_RADIAN);
  context.drawImage(picture, -radius, -radius, 2 * radius, 2 * radius);
}

/** The text of an SVG file, with what the drawing had from the page as attributes. */
function standalone(svg: SVGElement, attributes: Record<string, string | number>): string {
  const copy = svg.cloneNode(true) as SVGElement;
  for (const [name, value] of Object.entries(attributes)) copy.setAttribute(name, `${value}`);
  return new XMLSerializer().serializeToString(copy);
}

/** Pictures are drawn and never read back, so a cross-origin one needs no CORS. */
export function copyFace(face: HTMLElement, pixels: number): FaceCopy {
  const { backgroundColor, color, fontFamily } = getComputedStyle(face);
  const photo = face.querySelector('img');
  const svg = face.querySelector('svg');
  const markup = svg
    ? standalone(svg, { color, 'font-family': fontFamily, width: pixels, height: pixels })
    : '';

  async function paint(): Promise<HTMLCanvasElement> {
    const canvas = createCanvas(pixels);
    const context = canvas.getContext('2d')!;
    context.fillStyle = backgroundColor;
    context.imageSmoothingQuality = 'high';
    context.fillRect(0, 0, pixels, pixels);
    if (photo) {
      const { naturalWidth, naturalHeight } = photo;
      const aspect = naturalWidth / naturalHeight || 1;
      const width = pixels * Math.max(1, aspect);
      context.drawImage(photo, (pixels - width) / 2, (pixels - width / aspect) / 2, width, width / aspect);
    }
    if (markup) {
      const print = new Image();
      print.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
      await print.decode();
      context.drawImage(print, 0, 0);
    }
    context.globalCompositeOperation = 'destination-in';
    context.fillStyle = 'red';
    context.arc(pixels / 2, pixels / 2, pixels / 2, 0, 2 * Math.PI);
    context.fill();
    return canvas;
  }

  return { key: [pixels, backgroundColor, photo?.src, markup].join(), paint };
}
