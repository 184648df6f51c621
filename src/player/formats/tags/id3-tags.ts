// What an ID3 tag says.
import type { Tags } from '../source.js';
import { decode, encodingOf } from '../text.js';
import { joinNames, ordinalIn } from './combine.js';
import { coverOf } from './cover.js';
import { type Frame, framesOfTag } from '../containers/id3-frames.js';
import { chapterMarksIn } from './id3-chapters.js';
import { endOfText, isWide, textReader, upToZero } from './id3-text.js';

const PICTURE_KINDS: Record<number, 'coverFront' | 'coverBack'> = { 3: 'coverFront', 4: 'coverBack' };

function pictureIn(frame: Frame): { kind?: string; data: Uint8Array } {
  const { id, body } = frame;
  // In 2.2 the format is three letters, with no zero after them.
  const kindAt = id === 'PIC' ? 4 : endOfText(body, 1) + 1;
  const wide = isWide(frame);
  const start = endOfText(body, kindAt + 1, wide) + (wide ? 2 : 1);
  return { kind: PICTURE_KINDS[body[kindAt]], data: body.subarray(start) };
}

export function readId3v2(tag: Frame['body'], languages: readonly string[]): Tags {
  const { version, frames } = framesOfTag(tag);
  const all = (...ids: string[]): Frame[] => frames.filter(({ id }) => ids.includes(id));
  const marks = chapterMarksIn(frames, version);
  const worded = [...all('TIT2', 'TPE1', 'TPE2', 'TALB'), ...marks.flatMap(({ name }) => name ?? [])];
  const valuesOf = textReader(worded, languages);
  const texts = (id: string): string[] => all(id).flatMap(valuesOf);
  const ordinal = (id: string): number | undefined => ordinalIn(texts(id)[0]);
  return {
    title: texts('TIT2')[0],
    artist: joinNames(texts('TPE1')),
    album: texts('TALB')[0],
    albumArtist: joinNames(texts('TPE2')),
    track: ordinal('TRCK'),
    disc: ordinal('TPOS'),
    cover: coverOf(all('APIC', 'PIC').map(pictureIn)),
    chapters: marks.map(({ start, name }) => ({ start, title: name && valuesOf(name)[0] })),
  };
}

/** "TAG", three fields of 30, and the track's number at the end of a comment. */
export function readId3v1(tag: Uint8Array, languages: readonly string[]): Tags {
  const fields = [3, 33, 63].map((from) => upToZero(tag.subarray(from, from + 30)));
  const encoding = encodingOf(fields, languages);
  const [title, artist, album] = fields.map((field) => decode(field, encoding).trim());
  return { title, artist, album, track: (tag[125] === 0 && tag[126]) || undefined };
}
