/** Red, green and blue, from 0 to 255. */
export type Rgb = readonly [number, number, number];

/** Dark and light take turns, so that neighbours differ in grey print too. */
const PALETTE: Rgb[] = [
  [201, 64, 42],
  [244, 183, 64],
  [24, 116, 124],
  [251, 238, 211],
  [56, 60, 112],
  [240, 146, 116],
  [46, 112, 74],
  [166, 212, 214],
];

/** Colours that are closer than this in RGB are taken for the same. No two colours are this close to all of the palette. */
const ALIKE = 100;

/** At this luminance, black and white text have the same contrast: 4.58, by WCAG 2. */
const MIDDLE_LUMINANCE = 0.179;

const isAlike = (a: Rgb, b: Rgb | undefined): boolean =>
  !!b && Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) < ALIKE;

/** A colour for each wedge of a ring: its `own`, or else the one that it `had` unless a neighbour now looks like that. */
export function chooseFills(own: (Rgb | undefined)[], had: (Rgb | undefined)[]): Rgb[] {
  const fills = own.map((color, index) => color ?? PALETTE.find((each) => each === had[index]));
  fills.forEach((fill, index) => {
    if (own[index]) return;
    const neighbours = fills.length > 1 ? [fills.at(index - 1), fills[(index + 1) % fills.length]] : [];
    const stands = (color: Rgb | undefined): boolean =>
      !!color && !neighbours.some((neighbour) => isAlike(color, neighbour));
    const inTurn = PALETTE.map((_, ahead) => PALETTE[(index + ahead) % PALETTE.length]);
    fills[index] = [fill, ...inTurn].find(stands);
  });
  return fills as Rgb[];
}

function luminanceOf(color: Rgb): number {
  const [red, green, blue] = color.map((byte) => {
    const share = byte / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The colour of text that is the easier to read on `fill`. */
export const inkOn = (fill: Rgb): string => (luminanceOf(fill) > MIDDLE_LUMINANCE ? '#000' : '#fff');
