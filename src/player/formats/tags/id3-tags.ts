// What an ID3 tag says. Libraries give its text decoded as the tag claims, which loses what old programs really wrote.
import type { Chapter, Tags } from '../source.js';
import { decode, decoderFor, markedOrder, utf16Order } from '../text/decode.js';
import { asciiOf, bigEndian } from '../bytes.js';
import { coverOf } from './cover.js';
import { type Frame, framesIn, framesOfTag } from '../containers/id3-frames.js';

export const ID3V1_BYTES = 128;

const UTF_16 = 1;
const UTF_16_BE = 2;
const PICTURE_KINDS: Record<number, 'coverFront' | 'coverBack'> = { 3: 'coverFront', 4: 'coverBack' };

const isWide = ({ body }: Frame): boolean => body[0] === UTF_16 || body[0] === UTF_16_BE;

/** Where the text that starts at `from` has its closing zero, or else the end. */
function endOfText(bytes: Uint8Array, from: number, wide = false): number {
  let at = from;
  while (at < bytes.length && (bytes[at] || (wide && bytes[at + 1]))) at += wide ? 2 : 1;
  return at;
}

export const upToZero = (bytes: Uint8Array): Uint8Array => bytes.subarray(0, endOfText(bytes, 0));

const textBytes = (frame: Frame): Uint8Array =>
  frame.body.subarray(1, endOfText(frame.body, 1, isWide(frame)));

function pictureIn(frame: Frame): { kind?: string; data: Uint8Array } {
  const { id, body } = frame;
  // In 2.2 the format is three letters, with no zero after them.
  const kindAt = id === 'PIC' ? 4 : endOfText(body, 1) + 1;
  const wide = isWide(frame);
  const start = endOfText(body, kindAt + 1, wide) + (wide ? 2 : 1);
  return { kind: PICTURE_KINDS[body[kindAt]], data: body.subarray(start) };
}

/** A name for machines, the start in milliseconds, three more numbers, and frames of its own. */
function chapterIn({ body }: Frame, version: number): { start: number; name?: Frame } {
  const numbers = endOfText(body, 0) + 1;
  const name = framesIn(body.subarray(numbers + 16), version).find(({ id }) => id === 'TIT2');
  return { start: bigEndian(body, numbers, 4) / 1000, name };
}

function textReader(
  frames: (Frame | undefined)[],
  languages: readonly string[],
): (frame?: Frame) => string | undefined {
  const present = frames.filter((frame) => frame !== undefined);
  const decodeNarrow = decoderFor(present.filter((frame) => !isWide(frame)).map(textBytes), languages);
  // For those with no mark. A word or two may be too little to tell by.
  const usualOrder = utf16Order(
    Uint8Array.from(present.filter(isWide).flatMap((frame) => [...textBytes(frame)])),
  );
  return (frame) => {
    if (!frame) return undefined;
    const bytes = textBytes(frame);
    if (!isWide(frame)) return decodeNarrow(bytes)?.trim();
    const unmarkedOrder = frame.body[0] === UTF_16_BE ? 'utf-16be' : usualOrder;
    return decode(bytes, markedOrder(bytes) ?? unmarkedOrder).trim();
  };
}

export function readId3v2(tag: Frame['body'], languages: readonly string[]): Tags {
  const { version, frames } = framesOfTag(tag);
  const all = (...ids: string[]): Frame[] => frames.filter(({ id }) => ids.includes(id));
  const [title, artist, album, track, disc] = ['TIT2', 'TPE1', 'TALB', 'TRCK', 'TPOS'].map((id) =>
    all(id).at(0),
  );
  const marks = all('CHAP').map((frame) => chapterIn(frame, version));
  const textOf = textReader([title, artist, album, ...marks.map(({ name }) => name)], languages);
  const numberOf = (frame?: Frame): number | undefined =>
    parseInt(textReader([frame], [])(frame) ?? '') || undefined;
  return {
    title: textOf(title),
    artist: textOf(artist),
    album: textOf(album),
    track: numberOf(track),
    disc: numberOf(disc),
    cover: coverOf(all('APIC', 'PIC').map(pictureIn)),
    chapters: marks.map(({ start, name }): Chapter => ({ start, title: textOf(name) })),
  };
}

/** From a file's last 128 bytes: "TAG", three fields of 30, and the track's number at the end of a comment. */
export function readId3v1(tag: Uint8Array, languages: readonly string[]): Tags {
  if (asciiOf(tag, 0, 3) !== 'TAG') return {};
  const fields = [3, 33, 63].map((from) => upToZero(tag.subarray(from, from + 30)));
  const [title, artist, album] = fields.map(decoderFor(fields, languages)).map((text) => text?.trim());
  return { title, artist, album, track: (tag[125] === 0 && tag[126]) || undefined };
}
