// A film strip in the basic tier: the whole image moves behind a window, which takes no transform and no filter.
import { type FilmStrip, frameFor, type FrameSpan } from '../../math/film-strip.js';
import type { Size } from '../../math/geometry.js';
import type { Painter } from '../turning/painters.js';
import { addBox, addPicture, px } from './boxes.js';

export interface Film extends FilmStrip {
  src: string;
  span: FrameSpan;
}

/** Puts the window in `parent`, and returns what fits it to a size. */
export function addFilm(parent: HTMLElement, src: string): (film: Film, size: Size) => Painter {
  const box = addBox(parent, 'span', 'position:absolute;overflow:hidden');
  const opening = box.style;
  const strip = addPicture(box, src, '').style;

  return ({ count, isVertical, frame, span }, size) => {
    const along = isVertical ? 'height' : 'width';
    const across = isVertical ? 'width' : 'height';
    const pitch = Math.round(size[along]);
    const scale = pitch / frame[along];
    // Scaling blends each frame's edge with the next frame, so that much is left out.
    const inset = scale * (window.devicePixelRatio || 1) === 1 ? 0 : Math.ceil(scale / 2);
    opening.top = px(isVertical ? inset : 0);
    opening.left = px(isVertical ? 0 : inset);
    opening[along] = px(Math.max(0, pitch - 2 * inset));
    opening[across] = px(size[across]);
    strip[along] = px(count * pitch);
    strip[across] = px(size[across]);
    return {
      show(degrees) {
        const offset = px(-inset - pitch * frameFor(degrees, count, span));
        strip.margin = isVertical ? `${offset} 0 0 0` : `0 0 0 ${offset}`;
      },
      dispose() {},
    };
  };
}
