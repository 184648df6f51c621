// The structure of an ID3v2 tag, in versions 2.2, 2.3 and 2.4 (id3.org).
import { asciiOf, bigEndian } from '../bytes.js';
import { ID3_HEADER_BYTES, syncsafe } from './id3.js';

export interface Frame {
  id: string;
  body: Uint8Array<ArrayBuffer>;
}

interface Layout {
  version: number;
  /** In 2.4 each frame has a flag of its own for that, but some programs set only the tag's. */
  unsynchronisesAll?: boolean;
}

const TAG_FLAGS = { unsynchronised: 0x80, extendedHeader: 0x40 };
const FRAME_FLAGS = {
  3: { unreadable: 0xc0, grouped: 0x20, unsynchronised: 0, hasLength: 0 },
  4: { unreadable: 0x0c, grouped: 0x40, unsynchronised: 0x02, hasLength: 0x01 },
};

/** The names in 2.2 of the frames that we read. */
const SHORT_IDS: Record<string, string> = {
  TT2: 'TIT2',
  TP1: 'TPE1',
  TP2: 'TPE2',
  TAL: 'TALB',
  TRK: 'TRCK',
  TPA: 'TPOS',
};

/** A zero follows each 0xff that a player could take for the start of sound. */
const resynchronise = (bytes: Uint8Array): Uint8Array<ArrayBuffer> =>
  bytes.filter((byte, at) => byte !== 0 || bytes[at - 1] !== 0xff);

/** No unsynchronised data has one, whatever the tag's header claims. */
const hasFalseSync = (bytes: Uint8Array): boolean =>
  bytes.some((byte, at) => byte >= 0xe0 && bytes[at - 1] === 0xff);

const startsFrame = (bytes: Uint8Array, at: number): boolean => /^[A-Z\d]{3}/.test(asciiOf(bytes, at, 3));

function bodyLength(bytes: Uint8Array, at: number, version: number): number {
  if (version === 2) return bigEndian(bytes, at + 3, 3);
  const plain = bigEndian(bytes, at + 4, 4);
  if (version === 3) return plain;
  // Some programs write 2.4 with the lengths of 2.3.
  const length = syncsafe(bytes, at + 4);
  const next = at + ID3_HEADER_BYTES + length;
  const endsWell = startsFrame(bytes, next) || bytes.subarray(next, next + 4).every((byte) => byte === 0);
  return endsWell ? length : plain;
}

/** Undefined if it is compressed or encrypted. */
function unwrap(
  body: Frame['body'],
  flags: number,
  { version, unsynchronisesAll }: Layout,
): Frame['body'] | undefined {
  const { unreadable, grouped, unsynchronised, hasLength } = FRAME_FLAGS[version === 3 ? 3 : 4];
  if (flags & unreadable) return undefined;
  const isUnsynchronised = flags & unsynchronised || (unsynchronisesAll && !hasFalseSync(body));
  const plain = isUnsynchronised ? resynchronise(body) : body;
  return plain.subarray((flags & grouped ? 1 : 0) + (flags & hasLength ? 4 : 0));
}

/** The frames that follow one another in `bytes`. */
export function framesIn(bytes: Frame['body'], layout: Layout): Frame[] {
  const { version } = layout;
  const [idLength, headerLength] = version === 2 ? [3, 6] : [4, 10];
  const frames: Frame[] = [];
  for (let at = 0; startsFrame(bytes, at);) {
    const id = asciiOf(bytes, at, idLength);
    const start = at + headerLength;
    at = start + bodyLength(bytes, at, version);
    if (at > bytes.length) break;
    const body = unwrap(bytes.subarray(start, at), version === 2 ? 0 : bytes[start - 1], layout);
    if (body) frames.push({ id: SHORT_IDS[id] ?? id, body });
  }
  return frames;
}

/** Of a whole tag, with its header. */
export function framesOfTag(tag: Frame['body']): { version: number; frames: Frame[] } {
  const [version, , flags] = tag.subarray(3);
  const stored = tag.subarray(ID3_HEADER_BYTES);
  const isUnsynchronised = (flags & TAG_FLAGS.unsynchronised) !== 0;
  const body = isUnsynchronised && version < 4 ? resynchronise(stored) : stored;
  const extendedLength = version === 4 ? syncsafe(body, 0) : 4 + bigEndian(body, 0, 4);
  const first = flags & TAG_FLAGS.extendedHeader ? extendedLength : 0;
  const layout = { version, unsynchronisesAll: isUnsynchronised && version === 4 };
  return { version, frames: framesIn(body.subarray(first), layout) };
}
