export const LABEL_FONT = 'system-ui, sans-serif';

/** In hundredths of the label's width. Text that would have to be smaller is cut short instead. */
const MIN_FONT_SIZE = 4.6;
const MAX_CHARACTERS = 200;

let ruler: CanvasRenderingContext2D | undefined;

/** Measured on a canvas, which needs no layout. */
export function widthInEms(text: string): number {
  if (!ruler) {
    ruler = document.createElement('canvas').getContext('2d')!;
    ruler.font = `600 100px ${LABEL_FONT}`;
  }
  return ruler.measureText(text).width / 100;
}

/** The longest start of `text` that fits in `ems` with an ellipsis after it, found by halving. */
function cutToFit(text: string, ems: number): string {
  const characters = [...text.slice(0, MAX_CHARACTERS)];
  const cutAt = (length: number): string => `${characters.slice(0, length).join('').trim()}…`;
  let fits = 0;
  let tooLong = characters.length;
  while (tooLong - fits > 1) {
    const middle = Math.floor((fits + tooLong) / 2);
    if (widthInEms(cutAt(middle)) <= ems) fits = middle;
    else tooLong = middle;
  }
  return cutAt(fits);
}

/** The text, cut short if need be, and the largest font size up to `maxSize` at which it fits in `room`. */
export function fitText(text: string, room: number, maxSize: number): { line: string; fontSize: number } {
  const mostEms = room / MIN_FONT_SIZE;
  const line = widthInEms(text) <= mostEms ? text : cutToFit(text, mostEms);
  return { line, fontSize: Math.min(maxSize, room / widthInEms(line)) };
}
