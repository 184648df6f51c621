// APEv2, which foobar2000 and MP3Gain put at the end of an MP3.
import { littleEndian } from '../bytes.js';
import type { Tags } from '../source.js';
import { decode } from '../text.js';
import { joinNames, ordinalIn } from './combine.js';
import { coverOf } from './cover.js';
import { endOfText } from './id3-text.js';

/** Each has its value's length, flags, a name that a zero ends, and the value. */
function itemsIn(bytes: Uint8Array): Map<string, Uint8Array> {
  const items = new Map<string, Uint8Array>();
  for (let at = 0; at < bytes.length;) {
    const nameEnd = endOfText(bytes, at + 8);
    const end = nameEnd + 1 + littleEndian(bytes, at, 4);
    items.set(
      decode(bytes.subarray(at + 8, nameEnd), 'utf-8').toLowerCase(),
      bytes.subarray(nameEnd + 1, end),
    );
    at = end;
  }
  return items;
}

/** From what lies between the tag's header and its footer. */
export function readApeTags(bytes: Uint8Array): Tags {
  const items = itemsIn(bytes);
  const text = (name: string): string | undefined =>
    joinNames(decode(items.get(name) ?? new Uint8Array(), 'utf-8').split('\0'));
  // A file's name comes before the image.
  const front = items.get('cover art (front)');
  return {
    title: text('title'),
    artist: text('artist'),
    album: text('album'),
    albumArtist: text('album artist') ?? text('albumartist'),
    track: ordinalIn(text('track')),
    disc: ordinalIn(text('disc')),
    cover: front && coverOf([{ data: front.subarray(endOfText(front, 0) + 1) }]),
  };
}
