// What a record or an arm shows when the page has put nothing inside it.
import { ARM_BOX, ARM_WIDTH, RECORD_WIDTH } from '../../artwork/shapes.js';
import { each } from '../dom.js';
import type { RecordDiameters } from '../../math/record-sizes.js';
import { tonearmUrl } from '../drawings/arm-artwork.js';
import { addBox, addPicture, themeColor } from './boxes.js';
import type { Film } from './film.js';
import { besideScript } from '../own-script.js';
import type { LoadedPicture } from './picture.js';
import { discUrl, labelUrl } from '../drawings/record-artwork.js';
import { hasSvg } from '../drawings/svg.js';

export interface Layer {
  src: string;
  /** Its width, as a share of the drawing's. It is in the middle. */
  share: number;
  /** Given for a picture that is cut to a circle: its own width over its height. */
  cropsFrom?: number;
}

export interface Drawing {
  naturalWidth: number;
  /** Whether a height leaves it at that width. */
  keepsWidth?: boolean;
  /** Width over height. */
  ratio: number;
  isRound?: boolean;
  /** What looks the same at any angle, and need not turn about its centre. */
  still?: Layer;
  layers: Layer[];
  /** In place of any layers. */
  film?: Film;
}

export interface RecordLooks {
  picture?: LoadedPicture;
  cover?: LoadedPicture;
  title: string;
  artist: string;
  vinyl?: LoadedPicture;
  diameters: RecordDiameters;
}

const FILL = 'width:100%;height:100%';

const round = ({ src, width, height }: LoadedPicture, share: number): Layer => ({
  src,
  share,
  cropsFrom: width / height,
});

export function recordDrawing(
  host: HTMLElement,
  { picture, cover, vinyl, title, artist, diameters }: RecordLooks,
): Drawing {
  const drawing: Drawing = { naturalWidth: RECORD_WIDTH, ratio: 1, isRound: true, layers: [] };
  const whole = picture ?? (hasSvg() ? undefined : vinyl);
  if (whole || !hasSvg()) {
    drawing.layers.push(whole ? round(whole, 1) : { src: besideScript('turntable-record.gif'), share: 1 });
    return drawing;
  }
  const share = diameters.paper / diameters.disc;
  const paper = themeColor(host, '--record-label-color', '#c9402a');
  const ink = themeColor(host, '--record-ink-color', '#fdf1d8');
  if (vinyl) drawing.layers.push(round(vinyl, 1), { src: discUrl(diameters, 'none'), share: 1 });
  else drawing.still = { src: discUrl(diameters, themeColor(host, '--record-color', '#111113')), share: 1 };
  if (cover) drawing.layers.push(round(cover, share));
  drawing.layers.push({ src: labelUrl(diameters, { title, artist, paper, ink, onCover: !!cover }), share });
  return drawing;
}

/** The usual width of an arm holds for its `src` too, unless the page asks for `width: auto`. */
function asksForOwnWidth(host: HTMLElement): boolean {
  if (host.style.width === 'auto') return true;
  return !!host.computedStyleMap && String(host.computedStyleMap().get('width')) === 'auto';
}

export function armDrawing(host: HTMLElement, picture: LoadedPicture | undefined): Drawing {
  if (picture) {
    const { src, width, height } = picture;
    const keepsWidth = !asksForOwnWidth(host);
    return {
      naturalWidth: keepsWidth ? ARM_WIDTH : width,
      keepsWidth,
      ratio: width / height,
      layers: [{ src, share: 1 }],
    };
  }
  const colors = {
    tube: themeColor(host, '--arm-color', '#b7bbc2'),
    base: themeColor(host, '--arm-base-color', '#202125'),
    cartridge: themeColor(host, '--arm-cartridge-color', '#e2552f'),
  };
  const src = hasSvg() ? tonearmUrl(colors) : besideScript('turntable-arm.gif');
  return { naturalWidth: ARM_WIDTH, ratio: ARM_BOX.width / ARM_BOX.height, layers: [{ src, share: 1 }] };
}

/** A record or an arm as it would be with one frame for its `src`, but not cut to a circle. */
export function filmDrawing(host: HTMLElement, isRecord: boolean, film: Film): Drawing {
  const { width, height } = film.frame;
  const ratio = width / height;
  if (isRecord) return { naturalWidth: RECORD_WIDTH, ratio, layers: [], film };
  const { naturalWidth, keepsWidth } = armDrawing(host, { src: film.src, width, height });
  return { naturalWidth, keepsWidth, ratio, layers: [], film };
}

/** The same for drawings that look alike. */
export function keyOf({ still, layers }: Drawing): string {
  let key = still?.src ?? '';
  each(layers, ({ src, share }) => {
    key += ` ${share} ${src}`;
  });
  return key;
}

/** A box in the middle of `parent`, which is positioned. */
export function addMiddle(parent: HTMLElement, share: number): HTMLElement {
  const inset = 50 * (1 - share);
  return addBox(
    parent,
    'span',
    `position:absolute;left:${inset}%;top:${inset}%;width:${100 * share}%;height:${100 * share}%`,
  );
}

/** Draws a layer in `parent`, which is `parentShare` of the drawing's width. */
export function addLayer(parent: HTMLElement, { src, share, cropsFrom }: Layer, parentShare: number): void {
  // IE8's filter leaves positioned descendants unturned. There a drawing is one layer, which fills its parent.
  const fillsEmptyParent = share === parentShare && !parent.firstChild;
  const box = fillsEmptyParent ? addBox(parent, 'span', FILL) : addMiddle(parent, share / parentShare);
  if (!cropsFrom) {
    addPicture(box, src, FILL);
    return;
  }
  const width = 100 * Math.max(1, cropsFrom);
  const height = width / cropsFrom;
  box.style.overflow = 'hidden';
  box.style.borderRadius = '50%';
  // By margins, since old WebKit does not cut a positioned child to a round corner.
  addPicture(box, src, `width:${width}%;height:${height}%;margin:${50 - height / 2}% 0 0 ${50 - width / 2}%`);
}
