// Sizes a frame as the full elements' CSS would. Old browsers have no `aspect-ratio`, so this asks the layout.
import type { Size } from '../../math/geometry.js';
import { contentSize, pixelsIn, px, styleOf } from './boxes.js';
import type { Drawing } from './drawing.js';

/** The width and the height that the page has set; 0 for none. Nothing in the frame may be taking room. */
function sizeSetByPage(host: HTMLElement): Size {
  const { width, height } = contentSize(host);
  const { minWidth, minHeight } = styleOf(host);
  // IE has no `max-content`, so there a block fills its line without being asked to.
  const isAuto = (host as { currentStyle?: CSSStyleDeclaration }).currentStyle?.width === 'auto';
  return {
    width: !isAuto && width > pixelsIn(minWidth) ? width : 0,
    height: height > pixelsIn(minHeight) ? height : 0,
  };
}

const STRETCHES = /^(normal|stretch|auto)$/;

/**
 * A flex row or a grid would stretch the host, which we would take for a height. `height: max-content` is no way out,
 * since Chromium's old layout makes it 0.
 */
export function keepFromStretching(host: HTMLElement): void {
  if (host.parentNode?.nodeType !== 1) return;
  const { display, alignItems } = styleOf(host.parentNode as Element);
  const parentStretches = /flex|grid/.test(display) && STRETCHES.test(alignItems);
  const state = host as HTMLElement & { turntableAligned?: boolean };
  if (parentStretches && STRETCHES.test(styleOf(host).alignSelf)) {
    host.style.alignSelf = 'flex-start';
    state.turntableAligned = true;
  } else if (state.turntableAligned && !parentStretches) {
    host.style.alignSelf = '';
    state.turntableAligned = false;
  }
}

/** A host that a page's rule holds at a height is asked for this much more or less, so that it resizes when the rule goes. */
const NUDGE_PX = 2;

function wantedWidth(
  host: HTMLElement,
  setHeight: number,
  { naturalWidth, ratio, keepsWidth }: Drawing,
): number {
  if (keepsWidth) return naturalWidth;
  return setHeight ? setHeight * ratio : Math.max(naturalWidth, pixelsIn(styleOf(host).minHeight) * ratio);
}

/** Makes room in `host` for a drawing, and puts `seat` in the middle of it at the size that fits. */
export function fitDrawing(host: HTMLElement, frame: HTMLElement, seat: HTMLElement, drawing: Drawing): Size {
  const { ratio } = drawing;
  const { style } = frame;
  style.width = '0';
  style.height = '0';
  style.margin = '0';
  // IE6 makes a box as high as a line of its font unless it clips, which this one may do only while it is measured.
  style.fontSize = '0';
  style.lineHeight = '0';
  style.overflow = 'hidden';
  const leastHeight = contentSize(host).height;
  const set = sizeSetByPage(host);
  style.overflow = '';
  // The wish stays on the frame, so that the host grows back when a `max-width` eases.
  if (!set.width) style.width = px(wantedWidth(host, set.height, drawing));
  const roomAcross = contentSize(host).width;
  style.height = px(roomAcross / ratio);
  const roomDown = contentSize(host).height;

  // Offsets are whole pixels, so less than one is no limit.
  const isHeightBound = roomDown < roomAcross / ratio - 1;
  const width = isHeightBound ? roomDown * ratio : roomAcross;
  const height = width / ratio;
  if (isHeightBound && !set.width && !drawing.keepsWidth) style.width = px(width);
  if (leastHeight >= height - 1) style.height = px(Math.max(0, height - NUDGE_PX));
  else if (isHeightBound) style.height = px(height + NUDGE_PX);

  seat.style.left = px(Math.max(0, (contentSize(host).width - width) / 2));
  seat.style.top = px(Math.max(0, Math.floor((roomDown - height) / 2)));
  seat.style.width = px(width);
  seat.style.height = px(height);
  return { width, height };
}

export interface ContentFit {
  /** Whether it is one picture or plain text that turns about its centre, and so belongs in the middle. */
  isCentredPiece: boolean;
  /** The content, if it is one picture. */
  picture?: Element;
  /** For a picture that has none, as an SVG with only a `viewBox` has not. */
  naturalWidth: number;
}

/** Wider than any picture that a page has sized. */
const WIDE_PX = 10000;

/** Browsers give such an SVG no width at all, or all that there is. */
function lacksWidth(host: HTMLElement, frame: HTMLElement, picture: Element): boolean {
  if (!frame.offsetWidth) return true;
  if (picture.nodeName !== 'svg') return false;
  frame.style.width = '0';
  const hostIsSized = sizeSetByPage(host).width > 0;
  frame.style.width = px(WIDE_PX);
  return !hostIsSized && pixelsIn(styleOf(picture).width) === WIDE_PX;
}

/** Gives the page's own content the host's box, or the middle of it. */
export function fitContent(
  host: HTMLElement,
  frame: HTMLElement,
  content: HTMLElement,
  { isCentredPiece, picture, naturalWidth }: ContentFit,
): Size {
  frame.style.width = 'auto';
  frame.style.height = 'auto';
  frame.style.margin = '0 auto';
  frame.style.fontSize = '';
  frame.style.lineHeight = '';
  content.style.position = 'relative';
  content.style.left = '0';
  content.style.top = '0';
  content.style.width = 'auto';
  content.style.height = 'auto';
  if (picture) frame.style.width = lacksWidth(host, frame, picture) ? px(naturalWidth) : 'auto';
  const room = contentSize(host).height;
  const mayShrink = isCentredPiece && picture && !picture.getAttribute('height');
  if (mayShrink && room < content.offsetHeight - 1) {
    const { offsetWidth = content.offsetWidth } = picture as Partial<HTMLElement>;
    frame.style.width = px((offsetWidth * room) / content.offsetHeight);
  }
  const spare = room - content.offsetHeight;
  if (isCentredPiece && spare > 1) frame.style.marginTop = px(spare / 2);
  else if (Math.abs(spare) > 1) content.style.height = px(room);
  return { width: content.offsetWidth, height: content.offsetHeight };
}

/** The filter grows a box to its envelope, so what it turns has to leave the flow. */
export function pinContent(frame: HTMLElement, content: HTMLElement, { width, height }: Size): void {
  frame.style.width = px(width);
  frame.style.height = px(height);
  content.style.width = px(width);
  content.style.height = px(height);
  content.style.position = 'absolute';
}
