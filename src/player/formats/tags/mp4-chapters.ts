// An MP4 file has its chapters as Nero's list, as QuickTime's text track, or both.
import { MAX_TRACKS } from '../limits.js';
import type { Chapter } from '../source.js';
import { decode, markedOrder } from '../text.js';
import { bigEndian, type Bytes } from '../bytes.js';
import { boxAt, boxesAt, handlerOf, numberAfterDates } from '../containers/mp4.js';

const NERO_TICKS_PER_SECOND = 10_000_000;
/** Its count is one byte. */
const NERO_MOST_CHAPTERS = 255;
const LONGEST_TITLE_BYTES = 1024;

function neroChapters(list: Uint8Array): Chapter[] {
  const chapters: Chapter[] = [];
  // After the version and flags, four more bytes in version 1, and the count.
  for (let at = list[0] ? 9 : 5; at + 9 <= list.length; at += 9 + list[at + 8]) {
    const title = decode(list.subarray(at + 9, at + 9 + list[at + 8]), 'utf-8');
    chapters.push({ start: bigEndian(list, at, 8) / NERO_TICKS_PER_SECOND, title });
  }
  return chapters;
}

/** A table has its version, its count, and rows of numbers. */
function rowsOf(table: Uint8Array, columns: number, width = 4): number[][] {
  const count = Math.min(bigEndian(table, 4, 4), MAX_TRACKS);
  return Array.from({ length: count }, (_, row) =>
    Array.from({ length: columns }, (_, column) =>
      bigEndian(table, 8 + (row * columns + column) * width, width),
    ),
  );
}

function sampleTimes(media: Uint8Array): number[] {
  const ticksPerSecond = numberAfterDates(boxAt(media, 'mdhd'));
  const times = [0];
  for (const [count, ticks] of rowsOf(boxAt(media, 'minf/stbl/stts'), 2))
    for (let done = 0; done < count && times.length <= MAX_TRACKS; done++)
      times.push(times.at(-1)! + ticks / ticksPerSecond);
  return times.slice(0, -1);
}

/** Samples lie one after another in chunks. */
function samplePlaces(tables: Uint8Array, count: number): number[] {
  const chunks = [...rowsOf(boxAt(tables, 'stco'), 1), ...rowsOf(boxAt(tables, 'co64'), 1, 8)].flat();
  const runs = rowsOf(boxAt(tables, 'stsc'), 3);
  const sizes = boxAt(tables, 'stsz');
  const sizeOf = (sample: number): number => bigEndian(sizes, 4, 4) || bigEndian(sizes, 12 + 4 * sample, 4);
  const places: number[] = [];
  chunks.forEach((start, index) => {
    const [, samples = 0] = runs.findLast(([firstChunk]) => firstChunk <= index + 1) ?? [];
    for (let done = 0, at = start; done < samples && places.length < count; done++) {
      const size = sizeOf(places.length);
      places.push(at);
      at += size;
    }
  });
  return places;
}

/** A podcast may name a track of images too, which change more often than its chapters. */
function chapterTrackOf(movie: Uint8Array): Uint8Array | undefined {
  const references = boxAt(movie, 'trak/tref/chap');
  const ids = Array.from({ length: references.length / 4 }, (_, index) =>
    bigEndian(references, 4 * index, 4),
  );
  return boxesAt(movie, 'trak').find(
    (track) => ids.includes(numberAfterDates(boxAt(track, 'tkhd'))) && handlerOf(track) !== 'vide',
  );
}

async function textTrackChapters(bytes: Bytes, movie: Uint8Array): Promise<Chapter[]> {
  const track = chapterTrackOf(movie);
  if (!track) return [];
  const times = sampleTimes(boxAt(track, 'mdia'));
  const chapters: Chapter[] = [];
  for (const place of samplePlaces(boxAt(track, 'mdia/minf/stbl'), times.length)) {
    const sample = await bytes.read(place, LONGEST_TITLE_BYTES);
    const text = sample.subarray(2, 2 + bigEndian(sample, 0, 2));
    chapters.push({ start: times[chapters.length], title: decode(text, markedOrder(text) ?? 'utf-8') });
  }
  return chapters;
}

export async function readMp4Chapters(bytes: Bytes, movie: Uint8Array): Promise<Chapter[]> {
  const listed = neroChapters(boxAt(movie, 'udta/chpl'));
  // The list is at hand, while the track may take a request for each title.
  if (listed.length > 0 && listed.length < NERO_MOST_CHAPTERS) return listed;
  const fromTrack = await textTrackChapters(bytes, movie);
  return fromTrack.length > 0 ? fromTrack : listed;
}
