export const LABEL_FONT = 'system-ui, sans-serif';

/** In hundredths of the label's width. Text that would have to be smaller is cut short instead. */
const MIN_FONT_SIZE = 4.6;
const MAX_CHARACTERS = 200;

let ruler: CanvasRenderingContext2D | undefined;

/** Measured on a canvas, which needs no layout. */
export function widthInEms(text: string): number {
  ruler ??= Object.assign(document.createElement('canvas').getContext('2d')!, {
    font: `600 100px ${LABEL_FONT}`,
  });
  return ruler.measureText(text).width / 100;
}

/** The text and the largest font size, up to `maxSize`, at which it fits in `room`. */
export function fitText(text: string, room: number, maxSize: number): [text: string, fontSize: number] {
  const characters = [...text.slice(0, MAX_CHARACTERS)];
  while (widthInEms(text) * MIN_FONT_SIZE > room) {
    characters.pop();
    text = `${characters.join('').trim()}…`;
  }
  return [text, Math.min(maxSize, room / widthInEms(text))];
}
