// Libraries give an ID3 tag's text decoded as the tag claims, which loses what old programs really wrote.
import type { Frame } from '../containers/id3-frames.js';
import { decode, encodingOf, markedOrder } from '../text.js';

const LATIN_1 = 0;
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

/** Gives the values of a tag's frames. "Latin-1" has stood for any code page, so that is judged from all of `frames`. */
export function textReader(frames: Frame[], languages: readonly string[]): (frame: Frame) => string[] {
  const codePage = encodingOf(frames.filter(({ body }) => body[0] === LATIN_1).flatMap(valuesIn), languages);
  function encodingIn(frame: Frame): string {
    const [stated] = frame.body;
    if (!isWide(frame)) return stated === LATIN_1 ? codePage : 'utf-8';
    // Some programs leave the mark out.
    const isBigEndian = stated === UTF_16_BE || encodingOf([frame.body.subarray(1)], []) === 'UTF-16BE';
    return isBigEndian ? 'utf-16be' : 'utf-16le';
  }
  return (frame) => {
    const encoding = encodingIn(frame);
    return valuesIn(frame).map((value) => decode(value, markedOrder(value) ?? encoding).trim());
  };
}
