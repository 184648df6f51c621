// Parts of a file or a URL, for the formats that we read ourselves.
import { isOurs, requestOptions } from './request.js';
import type { Source } from './source.js';

export interface Bytes {
  /** Infinity if the host does not say. */
  readonly size: number;
  /** Whether a part can be had without all that comes before it. */
  readonly hasRanges: boolean;
  /** It gives fewer at the end. They may be shared with the next read, unless they are detached. */
  read(from: number, length: number): Promise<Uint8Array<ArrayBuffer>>;
}

/** How to ask for a source. */
export interface Access {
  crossOrigin: string | null;
  signal?: AbortSignal;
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
    async read(from, wanted) {
      const length = Math.min(wanted, size - from);
      if (from < 0 || !(length > 0)) return new Uint8Array();
      if (length > MOST_BYTES) throw new RangeError('That is too much to read at once');
      let found = block;
      if (from < found.from || from + length > found.from + found.bytes.length)
        found = { from, bytes: await fetchPart(from, Math.min(Math.max(length, BLOCK_BYTES), size - from)) };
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

/** Rejects at an answer that is an error, too. */
export async function fetchOrFail(
  url: string,
  { crossOrigin, signal }: Access,
  headers = {},
): Promise<Response> {
  const cache = isOurs(url) ? 'default' : 'no-store';
  const response = await fetch(url, { ...requestOptions(crossOrigin), cache, signal, headers });
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return response;
}

async function bytesOfUrl(url: string, access: Access): Promise<Bytes> {
  const ask = (range: string): Promise<Response> => fetchOrFail(url, access, { range: `bytes=${range}` });
  async function fetchPart(from: number, length: number): Promise<Uint8Array<ArrayBuffer>> {
    if (!hasRanges && from + length > MOST_BYTES) throw new RangeError('The server sends no ranges');
    const response = await ask(`${from}-${from + length - 1}`);
    const skipped = response.status === 206 ? 0 : from;
    return (await startOf(response, skipped + length)).subarray(skipped);
  }
  let first = await ask(isOurs(url) ? `0-${BLOCK_BYTES - 1}` : '0-');
  const hasRanges = first.status === 206;
  const statedSize = Number(first.headers.get('content-range')?.split('/')[1]);
  // Another origin hides `Content-Range`, after a redirect too. With no end to the range, `Content-Length` is the size.
  if (isOurs(url) && hasRanges && !statedSize) first = await ask('0-');
  const start = await startOf(first, BLOCK_BYTES);
  const sentSize =
    start.length < BLOCK_BYTES ? start.length : Number(first.headers.get('content-length') ?? Infinity);
  const size = statedSize || sentSize;
  return inBlocks({ size, hasRanges, read: fetchPart }, start);
}

export const openBytes = async (
  { src, file }: Pick<Source, 'src' | 'file'>,
  access: Access,
): Promise<Bytes> => (file ? bytesOfBlob(file) : bytesOfUrl(src, access));

/** All of a source. */
export const wholeFile = async ({ src, file }: Source, access: Access): Promise<Blob> =>
  file ?? (await fetchOrFail(src, access)).blob();
