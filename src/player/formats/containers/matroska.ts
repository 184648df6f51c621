// The tags and the header of Matroska and WebM (RFC 9559). Mediabunny passes over the tags that are about a track.
import type { Tags } from '../source.js';
import { decode } from '../text.js';
import { bigEndian, type Bytes } from '../bytes.js';
import { joinNames } from '../tags/combine.js';
import { coverOf } from '../tags/cover.js';

const IDS = {
  file: 0x1a45dfa3,
  segment: 0x18538067,
  cluster: 0x1f43b675,
  seekHead: 0x114d9b74,
  seek: 0x4dbb,
  seekId: 0x53ab,
  seekPosition: 0x53ac,
  info: 0x1549a966,
  title: 0x7ba9,
  tracks: 0x1654ae6b,
  trackEntry: 0xae,
  trackType: 0x83,
  trackName: 0x536e,
  codecId: 0x86,
  tags: 0x1254c367,
  tag: 0x7373,
  targets: 0x63c0,
  targetLevel: 0x68ca,
  targetTrack: 0x63c5,
  targetChapter: 0x63c4,
  simpleTag: 0x67c8,
  tagName: 0x45a3,
  tagString: 0x4487,
  attachments: 0x1941a469,
  attachedFile: 0x61a7,
  fileName: 0x466e,
  fileType: 0x4660,
  fileData: 0x465c,
};

const LONGEST_HEADER_BYTES = 12;
const AUDIO_TRACK = 2;
/** A tag at this level is about the album, and one below it about the song. */
const ALBUM_LEVEL = 50;
/** Before the sound there are only a few. */
const MOST_SECTIONS = 50;

export const isMatroska = (head: Uint8Array): boolean => bigEndian(head, 0, 4) === IDS.file;

/** An element starts with its id and its length. Each has as many bytes as it has leading zeros, and one more. */
function headerOf(bytes: Uint8Array): { id: number; headerLength: number; length: number } {
  const widthAt = (at: number): number => Math.clz32(bytes[at]) - 23;
  const idWidth = widthAt(0);
  const width = widthAt(idWidth);
  const length =
    (bytes[idWidth] & (0xff >> width)) * 256 ** (width - 1) + bigEndian(bytes, idWidth + 1, width - 1);
  return { id: bigEndian(bytes, 0, idWidth), headerLength: idWidth + width, length };
}

function childrenOf(parent: Uint8Array | undefined, wanted: number): Uint8Array[] {
  const found: Uint8Array[] = [];
  for (let rest = parent; rest?.length;) {
    const { id, headerLength, length } = headerOf(rest);
    if (id === wanted) found.push(rest.subarray(headerLength, headerLength + length));
    rest = rest.subarray(headerLength + length);
  }
  return found;
}

const headerAt = async (bytes: Bytes, at: number): Promise<ReturnType<typeof headerOf>> =>
  headerOf(await bytes.read(at, LONGEST_HEADER_BYTES));

async function findSegment(bytes: Bytes): Promise<{ start: number; length: number }> {
  const file = await headerAt(bytes, 0);
  const at = file.headerLength + file.length;
  const { headerLength, length } = await headerAt(bytes, at);
  return { start: at + headerLength, length };
}

const childOf = (parent: Uint8Array | undefined, id: number): Uint8Array | undefined =>
  childrenOf(parent, id).at(0);

const textIn = (parent: Uint8Array | undefined, id: number): string =>
  decode(childOf(parent, id) ?? new Uint8Array(), 'utf-8')
    .replace(/\0+$/, '')
    .trim();

const numberIn = (parent: Uint8Array | undefined, id: number): number =>
  bigEndian(childOf(parent, id) ?? new Uint8Array(), 0, 8);

/** Of the segment, which has all but the file's header in it. 0 for a recording, whose length is all ones. */
export async function statedEndOfMatroska(bytes: Bytes): Promise<number> {
  const { start, length } = await findSegment(bytes);
  return Number.isInteger(Math.log2(length + 1)) ? 0 : start + length;
}

interface Sections {
  has(id: number): boolean;
  read(id: number): Promise<Uint8Array | undefined>;
}

/** Those before the sound, and those after it that the file's index names. */
async function findSections(bytes: Bytes): Promise<Sections> {
  const places = new Map<number, number>();
  async function read(id: number): Promise<Uint8Array | undefined> {
    const at = places.get(id);
    if (at === undefined) return undefined;
    const { headerLength, length } = await headerAt(bytes, at);
    return bytes.read(at + headerLength, length);
  }

  const origin = (await findSegment(bytes)).start;
  for (let at = origin, count = 0; at < bytes.size && count < MOST_SECTIONS; count++) {
    const { id, headerLength, length } = await headerAt(bytes, at);
    if (id === IDS.cluster) break;
    places.set(id, at);
    at += headerLength + length;
  }
  for (const entry of childrenOf(await read(IDS.seekHead), IDS.seek)) {
    const id = numberIn(entry, IDS.seekId);
    if (!places.has(id)) places.set(id, origin + numberIn(entry, IDS.seekPosition));
  }
  return { has: (id) => places.has(id), read };
}

const audioTrackOf = async (sections: Sections): Promise<Uint8Array | undefined> =>
  childrenOf(await sections.read(IDS.tracks), IDS.trackEntry).find(
    (entry) => numberIn(entry, IDS.trackType) === AUDIO_TRACK,
  );

/** Such as `A_OPUS`. */
export const matroskaCodec = async (bytes: Bytes): Promise<string> =>
  textIn(await audioTrackOf(await findSections(bytes)), IDS.codecId);

type Fields = Record<string, string | undefined>;
type Repeated = Record<string, string[]>;

/** All the artists count, and of anything else the first. */
const asFields = (repeated: Repeated): Fields =>
  Object.fromEntries(
    Object.entries(repeated).map(([name, values]) => [
      name,
      name.endsWith('ARTIST') ? joinNames(values) : values.find(Boolean),
    ]),
  );

function fieldsByLevel(tags: Uint8Array | undefined): { song: Fields; whole: Fields } {
  const levels = { song: {} as Repeated, whole: {} as Repeated };
  for (const tag of childrenOf(tags, IDS.tag)) {
    const targets = childOf(tag, IDS.targets);
    const level = numberIn(targets, IDS.targetLevel);
    if (level > ALBUM_LEVEL || numberIn(targets, IDS.targetChapter)) continue;
    const isOfSong = level ? level < ALBUM_LEVEL : numberIn(targets, IDS.targetTrack) > 0;
    const fields = levels[isOfSong ? 'song' : 'whole'];
    for (const field of childrenOf(tag, IDS.simpleTag)) {
      const name = textIn(field, IDS.tagName)
        .toUpperCase()
        .replace(/^ALBUM[ _]ARTIST$/, 'ALBUMARTIST');
      fields[name] ??= [];
      fields[name].push(textIn(field, IDS.tagString));
    }
  }
  return { song: asFields(levels.song), whole: asFields(levels.whole) };
}

const picturesIn = (attachments: Uint8Array | undefined): Parameters<typeof coverOf>[0] =>
  childrenOf(attachments, IDS.attachedFile)
    .filter((file) => textIn(file, IDS.fileType).startsWith('image/'))
    .map((file) => ({
      kind: /^cover\./i.test(textIn(file, IDS.fileName)) ? 'coverFront' : undefined,
      data: childOf(file, IDS.fileData) ?? new Uint8Array(),
    }));

export async function readMatroskaTags(bytes: Bytes): Promise<Tags> {
  const sections = await findSections(bytes);
  const { song, whole } = fieldsByLevel(await sections.read(IDS.tags));
  // From an Ogg file, ffmpeg makes the title the stream's name. Elsewhere that is "Stereo" or the like.
  const streamTitle = song.ARTIST && textIn(await audioTrackOf(sections), IDS.trackName);
  const ownTitle = song.TITLE || streamTitle || textIn(await sections.read(IDS.info), IDS.title);
  // A file that knows of no levels has its song's number where an album's disc would be.
  const numbers = [song.PART_NUMBER, whole.PART_NUMBER, whole.TRACK]
    .map((text) => parseInt(text ?? ''))
    .filter(Boolean);
  return {
    title: ownTitle || whole.TITLE,
    artist: song.ARTIST || whole.ARTIST,
    album: song.ALBUM || whole.ALBUM || (ownTitle ? whole.TITLE : undefined),
    albumArtist: song.ALBUMARTIST || whole.ALBUMARTIST || (song.ARTIST && whole.ARTIST),
    track: numbers.at(0),
    disc: parseInt(song.DISC || whole.DISC || '') || numbers.at(1),
    cover: coverOf(picturesIn(await sections.read(IDS.attachments))),
  };
}
