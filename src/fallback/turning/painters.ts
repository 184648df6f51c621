import { filterPlacement } from '../../math/filter-placement.js';
import { frameIndex } from '../../math/frame-stack.js';
import type { Point, Size } from '../../math/geometry.js';
import { rotate } from '../../math/matrix.js';
import { wrapDegrees } from '../../math/numbers.js';

/** Each copy of a picture costs old IE a filter surface, so a stack is bounded in number and in bytes. */
const MAX_COPIES = 60;
const MAX_STACK_BYTES = 16 * 1024 * 1024;

/** Shows `picture` at an angle. */
export interface Painter {
  show(degrees: number): void;
  /** Undoes whatever it did to the page. */
  dispose(): void;
}

export function transformPainter(picture: HTMLElement, pivot: Point, property: string): Painter {
  const style = picture.style as unknown as Record<string, string>;
  style[property + 'Origin'] = pivot.x + 'px ' + pivot.y + 'px';
  return {
    show(degrees) {
      style[property] = 'rotate(' + wrapDegrees(degrees).toFixed(4) + 'deg)';
    },
    dispose() {
      style[property] = '';
    },
  };
}

function applyFilter({ style }: HTMLElement, size: Size, pivot: Point, degrees: number): void {
  const { filter, left, top } = filterPlacement(rotate(degrees), size, pivot);
  style.filter = filter;
  style.left = Math.round(left) + 'px';
  style.top = Math.round(top) + 'px';
}

/** Turns the picture itself, except at the `frames` angles of a stack, for which it has copies turned beforehand. */
export function filterPainter(picture: HTMLElement, size: Size, pivot: Point, frames: number): Painter {
  const fits = frames <= MAX_COPIES && frames * Math.pow(size.width + size.height, 2) * 2 <= MAX_STACK_BYTES;
  const copies: HTMLElement[] = [];
  for (let index = 0; fits && index < frames; index++) {
    const copy = picture.cloneNode(true) as HTMLElement;
    copy.removeAttribute('id');
    copy.style.visibility = 'hidden';
    picture.parentNode!.appendChild(copy);
    applyFilter(copy, size, pivot, (index * 360) / frames);
    copies.push(copy);
  }

  let shown = picture;
  function reveal(element: HTMLElement): void {
    shown.style.visibility = 'hidden';
    element.style.visibility = 'inherit';
    shown = element;
  }

  return {
    show(degrees) {
      const copy = copies[frameIndex(degrees, frames)];
      if (!copy) applyFilter(picture, size, pivot, degrees);
      reveal(copy || picture);
    },
    dispose() {
      reveal(picture);
      picture.style.filter = '';
      while (copies.length) picture.parentNode!.removeChild(copies.pop()!);
    },
  };
}
