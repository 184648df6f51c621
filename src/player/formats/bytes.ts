// Parts of a file or a URL, for the formats that we read ourselves.
import { type Access, fetchOrFail, isOurs, lengthOf } from './request.js';
import { rangesOfSameFile, statedSizeOf } from './same-file.js';
import type { Source } from './source.js';

export interface Bytes {
  /** Infinity if the host does not say. */
  readonly size: number;
  /** Whether a part can be had without all that comes before it. */
  readonly hasRanges: boolean;
  /** It gives fewer at the end. They may be shared with the next read, unless they are detached. `signal` stands in for that of its access. */
  read(from: number, length: number, signal?: AbortSignal): Promise<Uint8Array<ArrayBuffer>>;
}

/** Headers come in small steps, so each read takes at least this much, and keeps it. */
const BLOCK_BYTES = 2 ** 16;
/** No header is longer, whatever a damaged one says. Nor is more fetched from a host without ranges, to pass over it. */
export const MOST_BYTES = 2 ** 26;

export const asciiOf = (bytes: Uint8Array, from: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(from, from + length));

export const bigEndian = (bytes: Uint8Array, from: number, length: number): number =>
  bytes.subarray(from, from + length).reduce((sum, byte) => sum * 256 + byte, 0);

export const littleEndian = (bytes: Uint8Array, from: number, length: number): number =>
  bytes.subarray(from, from + length).reduceRight((sum, byte) => sum * 256 + byte, 0);

const bytesIn = async (blob: Blob): Promise<Uint8Array<ArrayBuffer>> =>
  new Uint8Array(await blob.arrayBuffer());

/** The first `length` bytes of an answer. The rest is not waited for. */
export async function startOf(response: Response, length: number): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body!.getReader();
  const pieces: BlobPart[] = [];
  for (let count = 0; count < length;) {
    const { value } = await reader.read();
    if (!value) break;
    pieces.push(value);
    count += value.length;
  }
  reader.cancel().catch(() => {});
  return bytesIn(new Blob(pieces).slice(0, length));
}

function inBlocks({ size, hasRanges, read: fetchPart }: Bytes, start = new Uint8Array()): Bytes {
  let block = { from: 0, bytes: start };
  return {
    size,
    hasRanges,
    async read(from, wanted, signal) {
      const length = Math.min(wanted, size - from);
      if (from < 0 || !(length > 0)) return new Uint8Array();
      if (length > MOST_BYTES) throw new RangeError('That is too much to read at once');
      let found = block;
      if (from < found.from || from + length > found.from + found.bytes.length)
        found = {
          from,
          bytes: await fetchPart(from, Math.min(Math.max(length, BLOCK_BYTES), size - from), signal),
        };
      block = found;
      return found.bytes.subarray(from - found.from, from - found.from + length);
    },
  };
}

export const bytesOfBlob = (blob: Blob): Bytes =>
  inBlocks({
    size: blob.size,
    hasRanges: true,
    read: (from, length) => bytesIn(blob.slice(from, from + length)),
  });

/** Hosts that cap a range do so at a round number, or one more. */
const mayBeCapped = (length: number): boolean => length % 1000 <= 1 || length % 1024 <= 1;

/** Of the whole file, by the answer to `bytes=0-`, where that has no `Content-Range` that we may read. */
async function unstatedSize(url: string, access: Access, response: Response): Promise<number> {
  if (response.status !== 206 || !mayBeCapped(lengthOf(response))) return lengthOf(response);
  const whole = await fetchOrFail(url, access);
  void whole.body?.cancel();
  return lengthOf(whole);
}

async function bytesOfUrl(src: string, access: Access): Promise<Bytes> {
  const ask = (range: string): Promise<Response> => fetchOrFail(src, access, { range: `bytes=${range}` });
  async function fetchPart(
    from: number,
    length: number,
    signal = access.signal,
  ): Promise<Uint8Array<ArrayBuffer>> {
    if (!hasRanges && from + length > MOST_BYTES) throw new RangeError('The server sends no ranges');
    const response = await askForMore(from, length, { ...access, signal });
    if (response.status !== 206) return (await startOf(response, from + length)).subarray(from);
    const part = await startOf(response, length);
    // A host may send less of a range than was asked for.
    const hasMore = part.length > 0 && part.length < length && size < Infinity;
    if (!hasMore) return part;
    return bytesIn(new Blob([part, await fetchPart(from + part.length, length - part.length, signal)]));
  }
  let first = await ask(isOurs(src) ? `0-${BLOCK_BYTES - 1}` : '0-');
  const hasRanges = first.status === 206;
  const statedSize = statedSizeOf(first);
  // Another origin hides `Content-Range`, after a redirect too. With no end to the range, `Content-Length` is the size.
  if (isOurs(src) && hasRanges && !statedSize) first = await ask('0-');
  const start = await startOf(first, BLOCK_BYTES);
  const isAllThere = start.length < BLOCK_BYTES && !(hasRanges && mayBeCapped(start.length));
  const size =
    statedSize ||
    (isAllThere ? start.length : await unstatedSize(first.redirected ? first.url : src, access, first));
  const askForMore = rangesOfSameFile(src, size, first);
  return inBlocks({ size, hasRanges, read: fetchPart }, start);
}

/** The same without its first `skipped` bytes. */
export const bytesAfter = (bytes: Bytes, skipped: number): Bytes => ({
  size: bytes.size - skipped,
  hasRanges: bytes.hasRanges,
  read: (from, length) => bytes.read(skipped + from, length),
});

export const openBytes = async (
  { src, file }: Pick<Source, 'src' | 'file'>,
  access: Access,
): Promise<Bytes> => (file ? bytesOfBlob(file) : bytesOfUrl(src, access));

/** All of a source. */
export const wholeFile = async ({ src, file }: Source, access: Access): Promise<Blob> =>
  file ?? (await fetchOrFail(src, access)).blob();
