// Libraries give an ID3 tag's text decoded as the tag claims, which loses what old programs really wrote.
import type { Frame } from '../containers/id3-frames.js';
import { decode, decoderFor, markedOrder, utf16Order } from '../text/decode.js';

const UTF_16 = 1;
const UTF_16_BE = 2;

export const isWide = ({ body }: Frame): boolean => body[0] === UTF_16 || body[0] === UTF_16_BE;

/** Where the text that starts at `from` has its closing zero, or else the end. */
export function endOfText(bytes: Uint8Array, from: number, wide = false): number {
  let at = from;
  while (at < bytes.length && (bytes[at] || (wide && bytes[at + 1]))) at += wide ? 2 : 1;
  return at;
}

export const upToZero = (bytes: Uint8Array): Uint8Array => bytes.subarray(0, endOfText(bytes, 0));

/** A zero parts them: by the standard in 2.4, and by custom before. Two in a row end them. */
function valuesIn(frame: Frame): Uint8Array[] {
  const wide = isWide(frame);
  const values: Uint8Array[] = [];
  for (let at = 1; ;) {
    const end = endOfText(frame.body, at, wide);
    if (end === at) return values;
    values.push(frame.body.subarray(at, end));
    at = end + (wide ? 2 : 1);
  }
}

/** Gives the values of any of `frames`, whose encoding is judged from all of them together. */
export function textReader(
  frames: Frame[],
  languages: readonly string[],
): (frame: Frame) => (string | undefined)[] {
  const decodeNarrow = decoderFor(frames.filter((frame) => !isWide(frame)).flatMap(valuesIn), languages);
  // For those with no mark. A word or two may be too little to tell by.
  const wideValues = frames.filter(isWide).flatMap(valuesIn);
  const usualOrder = utf16Order(Uint8Array.from(wideValues.flatMap((value) => [...value])));
  return (frame) => {
    const values = valuesIn(frame);
    if (!isWide(frame)) return values.map((value) => decodeNarrow(value)?.trim());
    const order =
      markedOrder(frame.body.subarray(1)) ?? (frame.body[0] === UTF_16_BE ? 'utf-16be' : usualOrder);
    return values.map((value) => decode(value, markedOrder(value) ?? order).trim());
  };
}
